import type { Message } from '../../model/message.ts';
import { columnOf } from './case-checks.ts';
import type { LoadCase } from './load-cases.ts';
import { sectionMessage } from './messages.ts';
import type { SectionInput } from './schema.ts';

/** What the model gives no means to check. */
export function* notChecked(input: SectionInput, cases: readonly LoadCase[]): Generator<Message> {
  if (cases.length === 0) {
    yield sectionMessage('unchecked-no-forces');
    return;
  }
  const { parts, bars } = input.section;
  const strength = cases.filter(({ limitState }) => limitState !== 'service');
  const column = columnOf(input);
  if (strength.length === 0) yield sectionMessage('unchecked-strength');
  if (strength.some(({ axialForce }) => axialForce < 0)) {
    if (!column) yield sectionMessage('unchecked-slenderness');
    else if (!column.effectiveLengthX) yield sectionMessage('unchecked-plane', { moment: 'Mx' });
    else if (!column.effectiveLengthY) yield sectionMessage('unchecked-plane', { moment: 'My' });
  }
  const count = strength.filter(({ shearX, shearY }) => (shearX ?? shearY) === undefined).length;
  const reason = sectionMessage('unchecked-shear');
  if (count > 0) {
    yield count === strength.length
      ? reason
      : sectionMessage('unchecked-in', { reason, count, total: strength.length });
  }
  if (strength.some(({ shearX, shearY }) => shearX && shearY)) yield sectionMessage('unchecked-biaxial-shear');
  if (strength.length > 0 && (column || !strength.some(({ shearX, shearY }) => shearX || shearY)))
    yield sectionMessage('unchecked-stirrups');
  if (cases.every(({ limitState }) => limitState === 'ultimate')) yield sectionMessage('unchecked-service');
  else if (!input.member?.span) yield sectionMessage('unchecked-deflection');
  if (cases.some(({ sustainedShare }) => sustainedShare === undefined)) yield sectionMessage('unchecked-long-term');
  if (bars.some(({ prestress }) => prestress > 0)) yield sectionMessage('unchecked-transfer');
  if (parts.filter(({ confined }) => !confined).length > 1) yield sectionMessage('unchecked-joints');
  yield sectionMessage('unchecked-other');
}
