// Takes the place of machine.ts in the bundle for the browser.
import { machineWithoutGo, type Machine } from '../workspace/file-system';

export function nodeMachine(): Machine {
  return machineWithoutGo;
}
