import { Suspense } from 'react';
import { NewStudy } from '../../../studies/new-study.tsx';

export default function Page() {
  return (
    <Suspense>
      <NewStudy />
    </Suspense>
  );
}
