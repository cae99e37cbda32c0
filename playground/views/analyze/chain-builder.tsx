import type { VNode } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Catalog, ComponentDescription } from '../../../engine/diagnose/catalog.ts';
import type { Chain, Stage } from '../../state.ts';
import { Select } from '../../ui/controls.tsx';
import { nameOf, stageFor } from './chain.ts';
import { StageForm } from './stage-form.tsx';

interface ChainBuilderProps {
  readonly chain: Chain;
  readonly catalog: Catalog;
  readonly onChange: (chain: Chain) => void;
}

export function ChainBuilder({ chain, catalog, onChange }: ChainBuilderProps): VNode {
  const [open, setOpen] = useState(false);
  const tokenizer = nameOf(chain.tokenizer);
  const tokenizers = [...new Set([...catalog.tokenizer.map(({ name }) => name), tokenizer])];
  return (
    <>
      <Filters
        title="Char filters"
        noun="char filter"
        stages={chain.char_filter}
        components={catalog.char_filter}
        onChange={(stages) => onChange({ ...chain, char_filter: stages })}
      />
      <div class="row bottom">
        <Select
          label="Tokenizer"
          options={tokenizers}
          value={tokenizer}
          onChange={(name) => onChange({ ...chain, tokenizer: stageFor(name, catalog.tokenizer) })}
        />
        <button type="button" aria-expanded={open} onClick={() => setOpen(!open)}>
          Options
        </button>
      </div>
      {open && (
        <div class="chain-stage">
          <StageForm
            stage={chain.tokenizer}
            components={catalog.tokenizer}
            onChange={(stage) => onChange({ ...chain, tokenizer: stage })}
          />
        </div>
      )}
      <Filters
        title="Token filters"
        noun="token filter"
        stages={chain.filter}
        components={catalog.filter}
        onChange={(stages) => onChange({ ...chain, filter: stages })}
      />
    </>
  );
}

interface FiltersProps {
  readonly title: string;
  readonly noun: string;
  readonly stages: readonly Stage[];
  readonly components: readonly ComponentDescription[];
  readonly onChange: (stages: readonly Stage[]) => void;
}

function Filters({ title, noun, stages, components, onChange }: FiltersProps): VNode {
  const [open, setOpen] = useState<number>();
  const section = useRef<HTMLElement>(null);
  // The focus follows a stage that moves, so that a key can be pressed again.
  const toFocus = useRef<string | undefined>(undefined);
  useLayoutEffect(() => {
    if (toFocus.current) section.current?.querySelector<HTMLElement>(toFocus.current)?.focus();
    toFocus.current = undefined;
  }, [stages]);

  const move = (from: number, way: 'up' | 'down'): void => {
    const to = way === 'up' ? from - 1 : from + 1;
    const atEnd = to === 0 || to === stages.length - 1;
    toFocus.current = `[data-stage="${to}"] .${atEnd ? 'chain-stage-name' : way}`;
    if (open === from || open === to) setOpen(from + to - open);
    onChange(stages.with(from, stages[to]).with(to, stages[from]));
  };
  const remove = (at: number): void => {
    toFocus.current = '.add-stage input';
    if (open !== undefined && open >= at) setOpen(open === at ? undefined : open - 1);
    onChange(stages.toSpliced(at, 1));
  };
  const add = (name: string): void => {
    const stage = stageFor(name, components);
    setOpen(typeof stage.definition === 'string' ? undefined : stages.length);
    onChange([...stages, stage]);
  };

  return (
    <section class="chain-part" ref={section}>
      <h3>{title}</h3>
      {stages.map((stage, at) => {
        const name = nameOf(stage);
        return (
          <div key={at} data-stage={at} class={stage.off ? 'chain-stage off' : 'chain-stage'}>
            <div class="chain-stage-header">
              <input
                type="checkbox"
                aria-label={`Use ${name}`}
                checked={!stage.off}
                onChange={() => onChange(stages.with(at, { ...stage, off: !stage.off }))}
              />
              <button
                type="button"
                class="quiet chain-stage-name"
                aria-expanded={open === at}
                onClick={() => setOpen(open === at ? undefined : at)}
              >
                {name}
              </button>
              <button
                type="button"
                class="quiet up"
                aria-label={`Move ${name} up`}
                disabled={at === 0}
                onClick={() => move(at, 'up')}
              >
                ↑
              </button>
              <button
                type="button"
                class="quiet down"
                aria-label={`Move ${name} down`}
                disabled={at === stages.length - 1}
                onClick={() => move(at, 'down')}
              >
                ↓
              </button>
              <button type="button" class="quiet" aria-label={`Remove ${name}`} onClick={() => remove(at)}>
                ×
              </button>
            </div>
            {open === at && (
              <StageForm
                stage={stage}
                components={components}
                onChange={(changed) => onChange(stages.with(at, changed))}
              />
            )}
          </div>
        );
      })}
      <AddStage noun={noun} components={components} onAdd={add} />
    </section>
  );
}

/** Takes any name, since the index settings may define components of their own. */
function AddStage({
  noun,
  components,
  onAdd,
}: Pick<FiltersProps, 'noun' | 'components'> & { readonly onAdd: (name: string) => void }): VNode {
  const id = useId();
  const [name, setName] = useState('');
  const submit = (event: Event): void => {
    event.preventDefault();
    onAdd(name.trim());
    setName('');
  };
  return (
    <form class="add-stage" onSubmit={submit}>
      <input
        type="text"
        list={id}
        aria-label={`Add a ${noun}`}
        placeholder={`Add a ${noun}…`}
        autocapitalize="off"
        spellcheck={false}
        value={name}
        onInput={(event) => setName(event.currentTarget.value)}
      />
      <datalist id={id}>
        {components.map((component) => (
          <option key={component.name} value={component.name} label={component.summary} />
        ))}
      </datalist>
      <button type="submit" disabled={name.trim() === ''}>
        Add
      </button>
    </form>
  );
}
