import { Suspense } from 'react';
import { StudyPage } from '../../study/study-page.tsx';

export default function Page() {
  return (
    <Suspense>
      <StudyPage />
    </Suspense>
  );
}
