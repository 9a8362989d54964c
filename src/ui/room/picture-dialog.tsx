import { type ReactElement, useState } from 'react';
import { InputError } from '../../core/errors.ts';
import type { Picture } from '../../render/scene.ts';
import { currentLink } from '../../state/links.ts';
import { Select } from '../controls/index.ts';
import { FormDialog } from '../editor/form-dialog.tsx';
import { download, fileStem } from '../files/download.ts';
import { stages } from '../picture/stages.ts';

const FORMATS = [
  { value: 'png', label: 'PNG' },
  { value: 'svg', label: 'SVG' },
  { value: 'tex', label: 'TikZ' },
] as const;

const EXPORTERS = {
  png: async () => (await import('../../render/export/png.ts')).exportPng,
  svg: async () => (await import('../../render/export/svg.ts')).exportSvg,
  tex: async () => (await import('../../render/export/tikz.ts')).exportTikz,
};

export function currentPicture(): Picture {
  if (!stages.main) throw new InputError('This view has no picture to export.');
  return stages.main.picture();
}

export default function PictureDialog(): ReactElement {
  const [format, setFormat] = useState<keyof typeof EXPORTERS>('png');
  const submit = async (): Promise<void> => {
    const picture = currentPicture();
    const content = await (await EXPORTERS[format]())(picture, { link: currentLink() });
    download(`${fileStem(picture.scene.scenario.name)}.${format}`, content);
  };
  return (
    <FormDialog title="Export the picture" action="Download" submit={submit}>
      <p className="hint">
        The file shows what is on the screen, and carries the link that reproduces it.
      </p>
      <Select label="Format" value={format} options={FORMATS} onChange={setFormat} />
    </FormDialog>
  );
}
