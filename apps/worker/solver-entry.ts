import { parseModel, startAnalysis } from '../../libs/analyses/index.ts';
import { partOfMachine } from '../../libs/machine/node-machine.ts';
import { useMachine } from '../../libs/numerics/sparse/machine.ts';
import { answerRequests } from '../../libs/sandbox/answer-requests.ts';
import { batches } from './batches.ts';
import type { SolverRequest } from './solver-protocol.ts';
import { answerStudy } from './studies/study-tasks.ts';

let current: ReturnType<typeof batches>;

const allowance = answerRequests((request: SolverRequest) => {
  if (request.type === 'study') return answerStudy(request);
  if (request.type === 'start') current = batches(startAnalysis(parseModel(request.source)));
  return current.next().value;
});
useMachine(partOfMachine(allowance));
