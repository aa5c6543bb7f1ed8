// Returns what would make the page, or the report in it, hard to use at this width and in this colour scheme.
const faults = [];
const frame = document.querySelector('iframe');
const channels = colour => colour.match(/[\d.]+/g).map(Number);

function luminance(colour) {
  const [r, g, b] = channels(colour).map(value => value / 255).map(c => c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4);
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

function backgroundOf(element) {
  const colour = getComputedStyle(element).backgroundColor;
  return channels(colour)[3] === 0 ? backgroundOf(element.parentElement ?? frame) : colour;
}

for (const page of [document, frame?.contentDocument].filter(Boolean)) {
  if (page.documentElement.scrollWidth > page.documentElement.clientWidth) faults.push(`${page.title} scrolls sideways`);
  for (const element of page.querySelectorAll('h1, h2, h3, p, td, label, summary, button, select')) {
    if (!element.checkVisibility()) continue;
    const [text, ground] = [getComputedStyle(element).color, backgroundOf(element)].map(luminance);
    if ((Math.max(text, ground) + 0.05) / (Math.min(text, ground) + 0.05) < 4.5) faults.push(`low contrast: ${element.textContent}`);
    if (element.tagName === 'P' && (ground < 0.5) !== matchMedia('(prefers-color-scheme: dark)').matches) faults.push(`wrong scheme: ${element.textContent}`);
  }
}
if (frame && frame.contentDocument.body.offsetHeight > frame.clientHeight) faults.push('the report is cut off');
for (const control of document.querySelectorAll('input:not([hidden]), select, textarea')) {
  if (!control.labels.length && !control.ariaLabel) faults.push(`no label: ${control.id}`);
}
const ids = [...document.querySelectorAll('[id]')].map(element => element.id);
return [...faults, ...ids.filter((id, index) => ids.indexOf(id) < index).map(id => `repeated id: ${id}`)];
