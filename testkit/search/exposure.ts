/**
 * A question on a threshold proves little if the answer is the same on both sides, or if the
 * threshold lies elsewhere in another branch or table row. So each is sought again in each of its
 * settings, from one question after another, until the answer is seen to depend on it.
 */
import type { Fraction } from "../model/fraction.js";
import { unshared, withOnes } from "../questions/parts.js";
import type { Question } from "../questions/question.js";
import { axesOf } from "./axes.js";
import type { Explorer, Site, Trial } from "./explorer.js";
import { axisOrder, cross } from "./thresholds.js";
import { seekBoundaries } from "./ties.js";
import type { Reading } from "./trace.js";

const ROUNDS = 12;
const MOST_LOOKS = 80;
const MOST_SETTINGS = { condition: 40, rounding: 6 };
/** Where two branches meet, the step next to the threshold may be rounded away. So many are not. */
const WIDE_STEP = 70n;

/** A site, as it is reached by one route and with one value to compare with. */
interface Setting {
  readonly site: Site;
  /** The questions to start from, the most promising first. */
  bases: Trial[];
  readonly tried: Set<Trial>;
  /** How often no crossing was found at all. */
  failures: number;
  isDone: boolean;
}

export class Exposure {
  readonly #settings = new Map<Site, Map<string, Setting>>();
  /** The axis on which each site was last crossed. */
  readonly #axes = new Map<Site, number>();

  constructor(readonly explorer: Explorer) {}

  run(): void {
    const { explorer } = this;
    for (let round = 0; round < ROUNDS && explorer.spent < explorer.allowed; round++) {
      // What one threshold gave are the best questions to expose another with.
      if (round < 3) for (const site of [...explorer.sites.values()]) this.#gather(site);
      const open = [...this.#settings.values()]
        .flatMap((settings) => [...settings.values()])
        .filter(({ isDone }) => !isDone);
      if (open.length === 0) return;
      for (const setting of open) if (explorer.spent < explorer.allowed) this.#attempt(setting);
    }
  }

  #gather(site: Site): void {
    if (site.kind !== "condition" && site.kind !== "rounding") return;
    const readingOf = (trial: Trial) => trial.trace.readings.get(site.name) as Reading;
    const visitors = [...this.explorer.kept].filter(
      ({ answer, trace }) => answer && trace.readings.has(site.name),
    );
    const readings = visitors.map(readingOf);
    const varying = readings.map(
      site.kind === "condition" ? ({ outcome }) => outcome : ({ route }) => route,
    );
    if (new Set(varying).size < 2) return;

    const settings = this.#settings.get(site) ?? new Map<string, Setting>();
    this.#settings.set(site, settings);
    for (const setting of settings.values()) setting.bases = [];
    const levels = levelsOf(readings);
    const firsts = new Set(this.explorer.paths.values());
    for (const [index, trial] of visitors.entries()) {
      const key = `${readings[index].route} ${levels[index]}`;
      if (!settings.has(key) && settings.size < MOST_SETTINGS[site.kind])
        settings.set(key, { site, bases: [], tried: new Set(), failures: 0, isDone: false });
      const bases = settings.get(key)?.bases;
      if (bases && (bases.length < 2 || firsts.has(trial))) bases.push(trial);
    }
  }

  #attempt(setting: Setting): void {
    const { explorer } = this;
    const { site, tried } = setting;
    const base = this.#nextBase(setting);
    if (!base) return;
    tried.add(base);
    if (site.kind === "rounding") {
      setting.isDone =
        seekBoundaries(explorer, site, base, tried.size - 1).length > 0 || tried.size >= 3;
      return;
    }
    let beside = this.#cross(site, base.question, tried.size);
    if (beside.some(({ answer }) => !answer))
      beside = this.#cross(site, withOnes(explorer.target, base.question), tried.size);
    if (beside.length === 0) setting.isDone = ++setting.failures >= 3;
    else setting.isDone = beside.every((trial) => this.#isTelling(site, trial));
  }

  /**
   * First an everyday question, then one whose answer depends on the comparison, and then turns
   * between the two ends. The latest questions lie on other thresholds.
   */
  #nextBase({ site, bases, tried }: Setting): Trial | undefined {
    const untried = bases.filter((trial) => !tried.has(trial));
    const looks = site.kind === "condition" && tried.size === 1;
    const telling = looks
      ? untried.slice(-MOST_LOOKS).findLast((trial) => this.#isTelling(site, trial))
      : undefined;
    return telling ?? untried.at(tried.size % 3 === 0 ? 0 : -1);
  }

  /** The questions just below and just above the threshold. */
  #cross(site: Site, base: Question, attempt: number): Trial[] {
    const { explorer } = this;
    const axes = axesOf(explorer.target, unshared(explorer.target, base));
    const outcomeOf = (trial: Trial) => trial.trace.readings.get(site.name)?.outcome;
    for (const index of new Set([this.#axes.get(site) ?? 0, ...axisOrder(axes, 0)])) {
      const trials = axes[index] ? cross(explorer, site, { ...axes[index], finer: undefined }) : [];
      const beside = ["-1", "1"].flatMap(
        (side) => trials.find((one) => outcomeOf(one) === side) ?? [],
      );
      if (beside.length === 0) continue;
      this.#axes.set(site, index);
      const near = axesOf(explorer.target, beside[0].question).at(index);
      if (near && !near.isLength && attempt <= 2)
        explorer.along(near, site).keep([near.position - WIDE_STEP, near.position + WIDE_STEP]);
      return beside;
    }
    return [];
  }

  #isTelling({ name }: Site, trial: Trial): boolean {
    const own = trial.trace.readings.get(name)?.outcome;
    return [-1n, 1n, 0n].some(
      (outcome) => `${outcome}` !== own && this.explorer.dependsOn(trial, { site: name, outcome }),
    );
  }
}

/** The side of each comparison that has few values, such as a table's cell, if one side has. */
function levelsOf(readings: readonly Reading[]): number[] {
  const roughly = (side: unknown) =>
    typeof side === "object"
      ? Number((side as Fraction).n) / Number((side as Fraction).d)
      : Number(side);
  const [steady] = [0, 1]
    .map((index) => readings.map(({ sides }) => roughly(sides?.[index])))
    .sort((a, b) => new Set(a).size - new Set(b).size);
  return new Set(steady).size <= Math.max(3, readings.length / 8) ? steady : [];
}
