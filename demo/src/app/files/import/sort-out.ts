import {messageOf} from '../../common/messages/notices';
import {findBoardJson, isForeignJson} from '../archive/unpack-board';
import {type Entry, folderOf, isClutter, stemOf} from '../zip/entry';
import {readZip} from '../zip/read-zip';
import {isPicture, isZip} from './file-kinds';

/** A zip in a zip is opened. Each further level could multiply the memory that is needed. */
const DEEPEST_ZIP = 2;

export interface Brought {
  /** Each with all that lies in the folder of its `board.json`. */
  boards: {name: string; entries: Entry[]}[];
  /** The rest. Those of a zip lie in a folder with its name. */
  files: Entry[];
  /** A line for each zip that gave nothing. */
  problems: string[];
}

interface Container {
  /** Undefined for what the user picked. */
  zipPath?: string;
  depth: number;
}

/**
 * Opens the zips among what the user brought, and tells boards from other files.
 * @param throwIfCancelled Is called before each zip.
 */
export async function sortOut(picked: readonly Entry[], throwIfCancelled: () => void): Promise<Brought> {
  const brought: Brought = {boards: [], files: [], problems: []};

  async function take(entries: readonly Entry[], {zipPath, depth}: Container): Promise<void> {
    const folder = zipPath ? `${folderOf(zipPath)}${stemOf(zipPath)}/` : '';
    // A zip that is picked beside a board.json is no file of that board.
    const isApart = ({path}: Entry): boolean => !depth && !folderOf(path) && isZip(path);
    const foreign = new Set<Entry>();
    let rest = entries;
    for (let json; (json = findBoardJson(rest.filter((entry) => !foreign.has(entry))));) {
      if (await isForeignJson(json)) {
        foreign.add(json);
        continue;
      }
      const root = folderOf(json.path);
      const inside = new Set(rest.filter((entry) => entry.path.startsWith(root) && !isApart(entry)));
      brought.boards.push({name: zipPath ?? json.path, entries: [...inside]});
      rest = rest.filter((entry) => !inside.has(entry));
    }
    for (const entry of rest) {
      const placed = {...entry, path: folder + entry.path};
      if (isZip(entry.path)) await open(placed, depth + 1);
      else brought.files.push(placed);
    }
  }

  async function open({path, read}: Entry, depth: number): Promise<void> {
    throwIfCancelled();
    let entries: Entry[];
    try {
      if (depth > DEEPEST_ZIP) throw new Error('It is a zip inside two others. Unpack it first.');
      entries = withoutClutter(await readZip(await read()));
      if (entries.every(({path}) => isPicture(path))) throw new Error('There are no sounds in it.');
    } catch (error) {
      return void brought.problems.push(`${path}: ${messageOf(error)}`);
    }
    await take(entries, {zipPath: path, depth});
  }

  await take(withoutClutter(picked), {depth: 0});
  return brought;
}

function withoutClutter(entries: readonly Entry[]): Entry[] {
  return entries.filter(({path}) => !isClutter(path));
}
