import { describe } from 'vitest';
import { describeChoices } from './choices.ts';
import { describeDialogs } from './dialogs.tsx';
import { describeDocuments } from './documents.ts';
import { describeDrafts } from './drafts.ts';
import { describeErrors } from './errors.ts';
import { describeFiles } from './files.ts';
import { describeFollowing } from './following.ts';
import { harnessFor, type Skin } from './harness.tsx';
import { describeLayout } from './layout.ts';
import { describeLongAndWide } from './long-and-wide.ts';
import { describeLostWork } from './lost-work.tsx';
import { describeInSight } from './in-sight.tsx';
import { describeMaps } from './maps.ts';
import { describeMessyFiles } from './messy-files.ts';
import { describeOnThePage } from './on-the-page.ts';
import { describePlainWords } from './plain-words.ts';
import { describeRdf } from './rdf.ts';
import { describeRows } from './rows.ts';
import { describeSearch } from './search.ts';
import { describeShownIsSent } from './shown-is-sent.tsx';
import { describeSteps } from './steps.ts';
import { runUnderStrictPolicy } from './strict-policy.ts';
import { describeSurvey } from './survey.ts';
import { describeTyping } from './typing.ts';

export { STYLE_NONCE } from './strict-policy.ts';

/** Tests all that a person filling in a form can count on, in one skin. The caller imports the skin's styles. */
export function describeSkin(skin: Skin): void {
  const harness = harnessFor(skin);
  describe(`the ${skin.name} skin`, () => {
    runUnderStrictPolicy();
    describeTyping(harness);
    describeChoices(harness);
    describeSurvey(harness);
    describeFiles(harness);
    describeMessyFiles(harness);
    describePlainWords(harness);
    describeSearch(harness);
    describeRows(harness);
    describeFollowing(harness);
    describeLayout(harness);
    describeLongAndWide(harness);
    describeErrors(harness);
    describeOnThePage(harness);
    describeInSight(harness);
    describeDialogs(harness);
    describeSteps(harness);
    describeDrafts(harness);
    describeLostWork(harness);
    describeShownIsSent(harness);
    describeDocuments(harness);
    describeMaps(harness);
    describeRdf(harness);
  });
}
