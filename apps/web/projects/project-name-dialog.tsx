import { Button, Group } from '@mantine/core';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useTranslations } from 'use-intl';
import { createProject, type Project, projectsQuery, renameProject } from '../api/projects.ts';
import { Dialog } from '../forms/dialog.tsx';
import { NameField } from '../forms/fields.tsx';
import { Form } from '../forms/form.tsx';
import { Refusal } from '../forms/refusal.tsx';

interface Props {
  /** The project to rename. Without it, one is made. */
  project?: Project;
  onSaved?: (id: string) => void;
  onClose: () => void;
}

export function ProjectNameDialog({ project, onSaved, onClose }: Props) {
  const t = useTranslations();
  const client = useQueryClient();
  const save = useMutation({
    mutationFn: (name: string) => (project ? renameProject(project.id, name) : createProject(name)),
    onSuccess: async ({ id }) => {
      await client.invalidateQueries(projectsQuery);
      onSaved?.(id);
      onClose();
    },
  });
  return (
    <Dialog onClose={onClose} title={t(project ? 'projects.rename' : 'projects.new')} withCloseButton={false}>
      <Form onSubmit={(field) => save.mutate(field('name'))}>
        <NameField label={t('projects.name')} defaultValue={project?.name} data-autofocus />
        <Refusal error={save.error} />
        <Group justify="flex-end" gap="xs">
          <Button variant="default" onClick={onClose}>
            {t('fields.cancel')}
          </Button>
          <Button type="submit" loading={save.isPending}>
            {t(project ? 'projects.save' : 'projects.create')}
          </Button>
        </Group>
      </Form>
    </Dialog>
  );
}
