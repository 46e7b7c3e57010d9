// What TypeDoc's pages lack for a phone and for the keyboard, and a setting of the search.

// On a narrow page a row becomes a list, in which each cell names its column.
for (const table of document.querySelectorAll('table')) {
  const [head, ...rows] = table.rows;
  for (const cell of rows.flatMap((row) => [...row.cells]))
    cell.dataset.column = head.cells[cell.cellIndex].textContent;
}

for (const code of document.querySelectorAll('pre code')) code.tabIndex = 0;
document.querySelector('.col-content').role = 'main';

// The menu opens only at a press on its button, and closes only at one beside it.
const menuButton = document.querySelector('#tsd-toolbar-menu-trigger');
function press(element) {
  for (const type of ['mousedown', 'mouseup']) element.dispatchEvent(new MouseEvent(type, {bubbles: true}));
}
addEventListener('keydown', ({key, target}) => {
  if (key === 'Enter' && target === menuButton) press(menuButton);
  if (key === 'Escape') press(document.body);
});

// `waSound` is to find that directive before `waSoundEffect`.
addEventListener('DOMContentLoaded', () =>
  PagefindComponents.configureInstance('default', {ranking: {termSimilarity: 3}}),
);
