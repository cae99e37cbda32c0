import { Workspace } from '../../engine/diagnose/workspace.ts';
import { resourcesOf } from './engine.ts';

/** A request's workspace with no index. Bodies bring their own `settings`, `mappings` and `files`. */
export const emptyWorkspace = (warn = () => {}) => new Workspace(resourcesOf(), warn);
