// One contract for every domain, and the shrinker against a fake judge.
import t from 'tap';
import { importSources } from './sources.js';

const { generator, domains, findNeeds, shrink, allFeatures, featuresOf } = await importSources('generators', [
  'fuzz/domain',
  'fuzz/domains/index',
  'fuzz/shrink',
  'fuzz/tree',
]);

const numbers = (count) => Array.from({ length: count }, (_, at) => at);

for (const domain of domains) {
  t.test(domain.name, async (t) => {
    const generate = generator(domain, 7);
    const values = (each, order) => order.map((index) => each(index).value.join('\n'));
    const forwards = values(generate, numbers(200));
    t.strictSame(
      values(generator(domain, 7), numbers(200).reverse()).reverse(),
      forwards,
      'a case depends on its number alone',
    );
    t.notSame(values(generator(domain, 8), numbers(200)), forwards, 'and on the seed');
    t.ok(new Set(forwards).size > 190, 'cases seldom repeat');
    t.notMatch(forwards.join('\n'), /[^\n -~]|undefined|\[object/, 'they are plain ASCII Perl');

    const unseen = new Set(allFeatures(domain.grammar));
    for (let index = 0; unseen.size > 0 && index < 200_000; index++) {
      for (const feature of featuresOf(generate(index))) unseen.delete(feature);
    }
    t.strictSame([...unseen], [], 'every feature is reached');

    const tree = numbers(50)
      .map(generate)
      .sort((a, b) => b.cost - a.cost)[0];
    const wanted = [...featuresOf(tree)].at(-1);
    const judge = async (trees) => trees.map((each) => featuresOf(each).has(wanted));
    const shrunk = await shrink(tree, judge);
    t.ok(shrunk.cost < tree.cost / 2, 'a shrunk case is much smaller');
    t.ok(
      (await findNeeds(shrunk, judge)).some((need) => need.join() === wanted),
      `and is found to need ${wanted}`,
    );
  });
}
