// Real input for browser tests, where Vitest's own helpers stop.

/** From a point in the test's frame to one on the page. */
async function onPage({ iframe }, { x, y }) {
  const box = await iframe.owner().boundingBox();
  const scale = box.width / (await iframe.locator('html').evaluate(() => innerWidth));
  return [box.x + x * scale, box.y + y * scale];
}

export const browserCommands = {
  async mouseClick(context, point, options) {
    await context.page.mouse.move(...(await onPage(context, point)), { steps: 3 });
    await context.page.mouse.click(...(await onPage(context, point)), options);
  },
  async mouseDrag(context, from, to, { keepsHold = false } = {}) {
    const { mouse } = context.page;
    await mouse.move(...(await onPage(context, from)), { steps: 2 });
    await mouse.down();
    await mouse.move(...(await onPage(context, to)), { steps: 6 });
    if (!keepsHold) await mouse.up();
  },
  mouseUp: ({ page }) => page.mouse.up(),
  async mouseWheel(context, point, distance) {
    await context.page.mouse.move(...(await onPage(context, point)));
    await context.page.mouse.wheel(0, distance);
  },
  emulateMedia: ({ page }, media) => page.emulateMedia(media),
  async locateAt({ context }, geolocation) {
    if (!geolocation) return context.clearPermissions().then(() => context.grantPermissions([]));
    await context.grantPermissions(['geolocation']);
    return context.setGeolocation(geolocation);
  },
};
