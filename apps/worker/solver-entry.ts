import { parseModel, startAnalysis } from '../../libs/analyses/index.ts';
import { answerRequests } from '../../libs/sandbox/answer-requests.ts';
import { batches } from './batches.ts';
import type { SolverRequest } from './solver-protocol.ts';
import { answerStudy } from './studies/study-tasks.ts';

let current: ReturnType<typeof batches>;

answerRequests((request: SolverRequest) => {
  if (request.type === 'study') return answerStudy(request);
  if (request.type === 'start') current = batches(startAnalysis(parseModel(request.source)));
  return current.next().value;
});
