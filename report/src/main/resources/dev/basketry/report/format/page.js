// Saves a figure of a report as a file that stands alone.
for (const figure of document.querySelectorAll('figure')) {
  const button = figure.querySelector('button');
  button.hidden = false;
  button.addEventListener('click', () => {
    const svg = new XMLSerializer().serializeToString(figure.querySelector('svg'));
    const href = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
    Object.assign(document.createElement('a'), { href, download: `${figure.dataset.name}.svg` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
  });
}
