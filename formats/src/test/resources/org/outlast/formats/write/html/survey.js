// Measures a rendered report. Gives the number of series that are drawn, and whatever is wrong with the layout.
(() => {
  const faults = [];
  const box = (element) => element.getBoundingClientRect();
  const shown = (within, selector) => [...within.querySelectorAll(selector)]
      .filter((element) => element.checkVisibility() && element.getClientRects().length > 0);
  const paints = (shape) => {
    const style = getComputedStyle(shape);
    return box(shape).width + box(shape).height > 0 && (style.stroke !== 'none' || style.fill !== 'none');
  };
  const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top + 2 < b.bottom && b.top + 2 < a.bottom;
  const page = document.documentElement;
  if (page.scrollWidth > page.clientWidth) {
    faults.push('the page scrolls sideways');
  }
  let series = 0;
  for (const plot of shown(document, 'figure svg[role=img], .scale svg')) {
    const name = plot.closest('figure').dataset.chart;
    const frame = box(plot);
    if (frame.width < 120 || frame.height < 20) {
      faults.push(`${name}: the plot is too small`);
    }
    for (const group of plot.querySelectorAll('.series')) {
      const shapes = [...group.querySelectorAll('path, line, circle, rect')].filter(paints);
      series += shapes.length > 0 ? 1 : 0;
      if (shapes.length === 0) {
        faults.push(`${name}: a series paints nothing`);
      }
      if (shapes.map(box).some((b) => b.left < frame.left - 5 || b.right > frame.right + 5
          || b.top < frame.top - 5 || b.bottom > frame.bottom + 5)) {
        faults.push(`${name}: a series leaves the plot`);
      }
    }
    const labels = shown(plot, 'text').filter((label) => box(label).width > 0);
    labels.forEach((label, i) => {
      if (box(label).height < 11 || box(label).left < 0 || box(label).right > page.clientWidth) {
        faults.push(`${name}: the label ${label.textContent} cannot be read`);
      }
      if (labels.slice(0, i).some((other) => overlap(box(label), box(other)))) {
        faults.push(`${name}: the label ${label.textContent} overlaps another`);
      }
    });
  }
  return {series, faults};
})();
