import { type Command, InvalidArgumentError, Option } from 'commander';

export interface ImportOptions {
  into: string;
  at?: string;
  append?: boolean;
  output?: string;
  map?: [string, string][];
  set?: [string, string][];
  mapping?: string;
  saveMapping?: string;
  yes?: boolean;
  memory: boolean;
  sheet?: string;
  decimal?: '.' | ',';
  unit?: string;
  outlineLayer?: string[];
  barLayer?: string[];
  diameter?: string;
  steel?: string;
}

function addPair(text: string, pairs: [string, string][] = []): [string, string][] {
  const at = text.lastIndexOf('=');
  if (at < 1 || at === text.length - 1) throw new InvalidArgumentError('It needs text on both sides of "=".');
  return [...pairs, [text.slice(0, at).trim(), text.slice(at + 1).trim()]];
}

const addName = (name: string, names: string[] = []) => [...names, name];

export const describeImport = (command: Command): Command =>
  command
    .description('write a table, a DXF drawing or a Gmsh mesh into a model, and print the model')
    .argument('<file>', 'CSV, TSV, XLSX, DXF or MSH; - reads standard input')
    .requiredOption('--into <model>', 'the model, which is not changed unless -o names it')
    .option('--at <path>', 'the list, set, section or mesh to fill, such as combinations or stages.0.loads')
    .option('--append', 'keep the items that are there')
    .option('-o, --output <file>', 'write the model to a file')
    .optionsGroup('Tables:')
    .option('--map <heading=field>', 'such as N=axialForce, "My=-momentX (tf·m)" or Mk=ignore; repeatable', addPair)
    .option('--set <field=value>', 'a value for every row; repeatable', addPair)
    .option('--mapping <file>', 'read the mapping from a file')
    .option('--save-mapping <file>', 'also write the mapping to a file')
    .option('-y, --yes', 'confirm a mapping that was guessed')
    .option('--no-memory', 'neither use a remembered mapping nor remember this one')
    .option('--sheet <name>', 'of a workbook with several')
    .addOption(new Option('--decimal <mark>', 'where the cells do not settle it').choices(['.', ',']))
    .optionsGroup('Drawings and meshes:')
    .option('--unit <unit>', 'of a mesh’s lengths; of a drawing’s, if it names none or a wrong one')
    .optionsGroup('Drawings:')
    .option('--outline-layer <name>', 'a layer of the outline and holes; repeatable', addName)
    .option('--bar-layer <name>', 'a layer of the bars; repeatable', addName)
    .option('--diameter <size>', 'of bars that are drawn as points')
    .option('--steel <class>', 'of the bars; that of the section’s present bars if left out');
