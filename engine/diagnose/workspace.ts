import type { Settings } from '../component/settings.ts';
import { encodeUtf8 } from '../encoding.ts';
import { quote, unreadable } from '../errors.ts';
import { isJsonObject, type Json, type JsonObject } from '../json.ts';
import { definedIn, type IsDefined, modernizeAnalyzeRequest, modernizeIndexBody, type Warn } from '../legacy/index.ts';
import { withCode } from '../on-demand.ts';
import type { Analyzer } from '../pipeline/stage.ts';
import { type AnalyzeResponse, respond } from '../respond.ts';
import { Schema } from '../search/schema.ts';
import { type CompiledIndex, choosePlan } from '../settings/choose.ts';
import {
  componentOf,
  type IndexDefinition,
  maxTokenCount,
  parseIndexDefinition,
} from '../settings/index-definition.ts';
import { checkMappings, compileIndex } from '../settings/index-plan.ts';
import { linkAnalyzer } from '../settings/link.ts';
import { fieldsOf } from '../settings/mappings/fields.ts';
import { type AnalyzerChoice, parseAnalyzeRequest, parseAnalyzerChoice } from '../settings/request.ts';
import { filesIn, localResources, normalizePath, type Resources } from '../settings/resources.ts';

/** What a host has at hand already, so that a workspace need not compile it again. */
export interface Prepared {
  readonly index?: CompiledIndex;
  analyzer(choice: AnalyzerChoice): Analyzer | Promise<Analyzer>;
}

const NO_INDEX = (): IndexDefinition => parseIndexDefinition({});

/** What one request works with: an index definition or none, stored or given inline, and the files behind it. */
export class Workspace {
  readonly resources: Resources;
  /** In its current form, but not yet compiled, so it may be faulty. */
  readonly definition: IndexDefinition | undefined;
  readonly warn: Warn;
  readonly #prepared: Prepared | undefined;
  readonly #analyzers = new Map<string, Analyzer>();
  #index: CompiledIndex | undefined;
  #isDefined: IsDefined | undefined;

  constructor(resources: Resources, warn: Warn, definition?: IndexDefinition, prepared?: Prepared) {
    this.resources = resources;
    this.warn = warn;
    this.definition = definition;
    this.#prepared = prepared;
    this.#index = prepared?.index;
  }

  /**
   * Takes `settings`, `mappings` and `files` out of a body, and gives the workspace that they make with this one, and
   * the rest of the body. Settings and files lie over those here, and mappings replace these.
   */
  async with(body: JsonObject): Promise<[Workspace, JsonObject]> {
    const { settings, mappings, files, ...rest } = body;
    if (settings === undefined && mappings === undefined && files === undefined) return [this, body];
    const resources = files === undefined ? this.resources : withFiles(this.resources, files);
    if (settings === undefined && mappings === undefined)
      return [new Workspace(resources, this.warn, this.definition), rest];

    const sections = {
      ...(settings !== undefined && { settings }),
      mappings: mappings ?? this.definition?.mappings ?? {},
    };
    const given = parseIndexDefinition(await withCode(() => modernizeIndexBody(sections, this.warn)));
    const definition = { ...given, settings: laidOver(this.definition?.settings, given.settings) };
    return [new Workspace(resources, this.warn, definition), rest];
  }

  /** The compiled index, if there is a definition. A faulty one is refused here. */
  async index(): Promise<CompiledIndex | undefined> {
    if (this.#index || !this.definition) return this.#index;
    const { settings, mappings } = this.definition;
    const plan = await compileIndex(settings, this.resources);
    checkMappings(mappings, plan);
    this.#index = { settings, fields: fieldsOf(mappings), plan };
    return this.#index;
  }

  async analyzer(choice: AnalyzerChoice): Promise<Analyzer> {
    if (this.#prepared) return this.#prepared.analyzer(choice);
    const key = JSON.stringify(choice);
    let analyzer = this.#analyzers.get(key);
    if (!analyzer) {
      const plan = await choosePlan(choice, await this.index(), this.resources);
      analyzer = await withCode(() => linkAnalyzer(plan));
      this.#analyzers.set(key, analyzer);
    }
    return analyzer;
  }

  /** The keys of an `_analyze` body in their current spelling. */
  async modernize(body: JsonObject): Promise<JsonObject> {
    this.#isDefined ??= this.definition && definedIn(this.definition.settings);
    return withCode(() => modernizeAnalyzeRequest(body, this.warn, this.#isDefined));
  }

  /** How a body picks its analyzer, as `_analyze` reads it. Other keys are the caller's to check. */
  async choice(body: JsonObject): Promise<AnalyzerChoice> {
    return parseAnalyzerChoice(await this.modernize(body), this.definition !== undefined);
  }

  /** The answer to an `_analyze` body. Its work counts against the budget of the whole request. */
  async analyze(body: JsonObject): Promise<AnalyzeResponse> {
    const [workspace, rest] = await this.with(body);
    const { definition, resources } = workspace;
    const request = parseAnalyzeRequest(await workspace.modernize(rest), definition !== undefined);
    const analyzer = await workspace.analyzer(request.choice);
    return respond(
      analyzer,
      request,
      resources.packs,
      definition && maxTokenCount(definition.settings),
      resources.budget,
    );
  }

  /** For indexing and searching. Without a definition it is that of an empty index. */
  async schema(): Promise<Schema> {
    if (!this.definition) return new Workspace(this.resources, this.warn, NO_INDEX()).schema();
    const index = (await this.index()) as CompiledIndex;
    return new Schema(index, this.definition.mappings, this.resources.packs, (choice) => this.analyzer(choice));
  }
}

/** A component that is given replaces the one of its name whole, since its old options may not suit its new type. */
function laidOver(base: Settings | undefined, given: Settings): Settings {
  const replaced = new Set([...given.keys()].map((key) => componentOf(key) ?? key));
  return new Map([...[...(base ?? [])].filter(([key]) => !replaced.has(componentOf(key) ?? key)), ...given]);
}

function withFiles(base: Resources, files: Json): Resources {
  if (!isJsonObject(files)) throw unreadable('[files] must be an object of texts by their paths');
  const texts = new Map<string, string>();
  for (const [path, text] of Object.entries(files)) {
    if (typeof text !== 'string') throw unreadable(`the file ${quote(path)} in [files] must be a string`);
    texts.set(normalizePath(path), text);
  }
  return {
    packs: base.packs,
    budget: base.budget,
    // The byte-order mark keeps a file that declares another encoding from being read in it.
    readFile: async (path) =>
      texts.has(path) ? { bytes: encodeUtf8(`\uFEFF${texts.get(path)}`) } : base.readFile(path),
    listFiles: async (folder) =>
      [...new Set([...filesIn(folder, texts.keys()), ...(await base.listFiles(folder))])].sort(),
    readSynonymSet: (name) => base.readSynonymSet(name),
    derivedPack: (path, recipe, build) =>
      (texts.has(path) ? localResources(base.packs) : base).derivedPack(path, recipe, build),
  };
}
