export { StudyList as default } from '../../studies/study-list.tsx';
