import { createTheme } from '@mantine/core';

export const theme = createTheme({
  fontFamily: "'Inter Variable', system-ui, sans-serif",
  fontFamilyMonospace: "'JetBrains Mono Variable', ui-monospace, monospace",
  primaryColor: 'blue',
  primaryShade: { light: 7, dark: 6 },
  defaultRadius: 6,
  respectReducedMotion: true,
  colors: {
    blue: [
      '#eef3fc',
      '#dde8f9',
      '#b9cff3',
      '#94b6f0',
      '#7aa7f2',
      '#4f86e0',
      '#326dd0',
      '#1f56b5',
      '#1a4898',
      '#153a7a',
    ],
    dark: [
      '#dfe4ea',
      '#b9c2cd',
      '#98a3b2',
      '#6b7686',
      '#3a4452',
      '#2d3541',
      '#232a34',
      '#1a1f27',
      '#161a21',
      '#12161c',
    ],
  },
  fontSizes: { xs: '0.75rem', sm: '0.8125rem', md: '0.875rem', lg: '1rem', xl: '1.25rem' },
  headings: {
    fontWeight: '600',
    sizes: { h1: { fontSize: '1.375rem', lineHeight: '1.3' }, h2: { fontSize: '0.875rem', lineHeight: '1.4' } },
  },
  components: {
    Text: { defaultProps: { size: 'sm' } },
    Button: { styles: { root: { fontWeight: 500 } } },
    Badge: {
      defaultProps: {
        variant: 'light',
        radius: 'sm',
        tt: 'none',
        fz: 'xs',
        fw: 500,
        lts: 0,
        px: 7,
        miw: 'max-content',
        bd: '1px solid color-mix(in srgb, currentColor 16%, transparent)',
      },
    },
    Modal: { styles: { title: { fontWeight: 600, overflowWrap: 'anywhere' } } },
    Paper: { styles: { root: { borderColor: 'var(--rule)' } } },
    TableScrollContainer: { defaultProps: { tabIndex: 0 } },
    Table: {
      defaultProps: {
        horizontalSpacing: 'md',
        borderColor: 'var(--rule)',
        highlightOnHoverColor: 'var(--surface-muted)',
      },
    },
    Tooltip: { defaultProps: { fz: 'xs', openDelay: 250 } },
  },
});
