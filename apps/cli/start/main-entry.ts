// A command acts only after its module has been loaded, which is after this file has run.
import '../main.ts';
import { useThreads } from './use-threads.ts';

useThreads();
