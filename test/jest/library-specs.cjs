const {readdirSync} = require('node:fs');

const paths = readdirSync('projects', {recursive: true}).filter((path) =>
  /(?<!\.browser|\.node)\.spec\.ts$/.test(path),
);
for (const path of paths.sort()) describe(`projects/${path}`, () => void require(`../../projects/${path}`));
