// The entry for Node. `renderToString` cannot wait for a module, so here they are all loaded beforehand.
import { comboboxModule, editorsModule, filesModule, surveyModule } from './default-skin.ts';
import * as later from './form/browser/later.ts';
import { laterModule } from './form/browser/later-module.ts';
import { fileAnswerModule } from './form/document/field-answer.tsx';
import * as fileAnswer from './form/document/file-answer.tsx';
import { extrasModule } from './form/extras/on-demand.ts';
import * as extras from './form/extras/chunk.ts';
import * as fileField from './hooks/files/use-file-field.ts';
import { fileFieldModule } from './hooks/use-files.ts';
import * as combobox from './skin/widgets/combobox.tsx';
import * as editors from './skin/widgets/editors.ts';
import * as files from './skin/widgets/files/index.ts';
import * as survey from './skin/widgets/survey/index.ts';

extrasModule.provide(extras);
comboboxModule.provide(combobox);
editorsModule.provide(editors);
fileAnswerModule.provide(fileAnswer);
fileFieldModule.provide(fileField);
filesModule.provide(files);
laterModule.provide(later);
surveyModule.provide(survey);

export * from './index.ts';
