import type { VNode } from 'preact';
import type { ComponentDescription, OptionDescription } from '../../../engine/diagnose/catalog.ts';
import type { Json, JsonObject } from '../../../engine/json.ts';
import type { Stage } from '../../state.ts';
import { nameOf } from './chain.ts';
import { OptionField } from './option-field.tsx';

interface StageFormProps {
  readonly stage: Stage;
  readonly components: readonly ComponentDescription[];
  readonly onChange: (stage: Stage) => void;
}

export function StageForm({ stage, components, onChange }: StageFormProps): VNode {
  const type = nameOf(stage);
  const component = components.find(({ name }) => name === type);
  // A bare name may stand for other options than the type's defaults, and an edit must keep them.
  const settings: JsonObject = typeof stage.definition === 'string' ? { type, ...component?.preset } : stage.definition;
  const known = component?.options ?? [];
  const others = Object.keys(settings)
    .filter((key) => key !== 'type' && !known.some(({ name }) => name === key))
    .map((name): OptionDescription => ({ name, type: Array.isArray(settings[name]) ? 'list' : 'text' }));

  const set = (name: string, value: Json | undefined): void => {
    const { [name]: _, ...rest } = settings;
    onChange({ ...stage, definition: value === undefined ? rest : { ...settings, [name]: value } });
  };

  return (
    <div class="stage-form">
      <small>
        {component?.summary ?? 'This name is not in the catalogue. If the index settings define it, edit it there.'}
      </small>
      {[...known, ...others].map((option) => (
        <OptionField
          key={`${type} ${option.name}`}
          option={option}
          value={settings[option.name]}
          onChange={(value) => set(option.name, value)}
        />
      ))}
    </div>
  );
}
