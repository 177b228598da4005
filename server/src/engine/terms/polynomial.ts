import { numberOf, operands } from "./match.ts";
import { binary, literal, type Term } from "./term.ts";

interface Monomial {
  factors: Term[];
  coefficient: number;
}

/** Index arithmetic in a normal form, so that `(page + 1) * size` equals `page * size + size`. */
export class Polynomial {
  private readonly monomials = new Map<string, Monomial>();

  private constructor(parts: Monomial[]) {
    for (const { factors, coefficient } of parts) {
      const key =
        factors.length < 2
          ? (factors[0]?.id ?? "")
          : factors
              .map(({ id }) => id)
              .sort()
              .join("*");
      const total = coefficient + (this.monomials.get(key)?.coefficient ?? 0);
      if (total === 0) this.monomials.delete(key);
      else this.monomials.set(key, { factors, coefficient: total });
    }
  }

  static of(value: Term | number): Polynomial {
    const constant = typeof value === "number" ? value : numberOf(value);
    if (constant !== undefined) return new Polynomial([{ factors: [], coefficient: constant }]);
    const term = value as Term;
    const [left, right] = operands(term, "+", "-", "*")?.map(Polynomial.of) ?? [];
    if (left && right && term.name !== "*")
      return term.name === "+" ? left.plus(right) : left.minus(right);
    // Multiplying out long sums is exponential, and no index needs it.
    if (left && right && left.monomials.size * right.monomials.size <= 8) return left.times(right);
    return new Polynomial([{ factors: [term], coefficient: 1 }]);
  }

  plus(other: Operand): Polynomial {
    return new Polynomial([...this.monomials.values(), ...lift(other).monomials.values()]);
  }

  minus(other: Operand): Polynomial {
    const negated = [...lift(other).monomials.values()].map(({ factors, coefficient }) => ({
      factors,
      coefficient: -coefficient,
    }));
    return new Polynomial([...this.monomials.values(), ...negated]);
  }

  times(other: Operand): Polynomial {
    const theirs = [...lift(other).monomials.values()];
    return new Polynomial(
      [...this.monomials.values()].flatMap((mine) =>
        theirs.map(({ factors, coefficient }) => ({
          factors: [...mine.factors, ...factors],
          coefficient: mine.coefficient * coefficient,
        })),
      ),
    );
  }

  equals(other: Operand): boolean {
    const theirs = lift(other).monomials;
    if (theirs.size !== this.monomials.size) return false;
    return [...theirs].every(
      ([key, { coefficient }]) => this.monomials.get(key)?.coefficient === coefficient,
    );
  }

  /** The part that has no variable in it. */
  get offset(): number {
    return this.monomials.get("")?.coefficient ?? 0;
  }

  /** Its value, if that is a whole number known in advance. */
  get integer(): number | undefined {
    const isConstant = this.monomials.size === (this.monomials.has("") ? 1 : 0);
    return isConstant && Number.isInteger(this.offset) ? this.offset : undefined;
  }

  /** The `x` of `x + offset`. */
  get base(): Term | undefined {
    const [only, ...others] = [...this.monomials.values()].filter(
      ({ factors }) => factors.length > 0,
    );
    const isPlain = only?.coefficient === 1 && only.factors.length === 1 && others.length === 0;
    return isPlain && Number.isInteger(this.offset) ? only.factors[0] : undefined;
  }

  get variables(): Term[] {
    return [...this.monomials.values()].flatMap(({ factors }) => factors);
  }
}

type Operand = Polynomial | Term | number;

const lift = (value: Operand): Polynomial =>
  value instanceof Polynomial ? value : Polynomial.of(value);

/** A bound moved by a constant, as one would write it: `start + 1`, less one, is `start`. */
export function shifted(bound: Term, by: number): Term {
  if (numberOf(bound) !== undefined) return literal(numberOf(bound)! + by);
  const [base, amount] = operands(bound, "+", "-") ?? [];
  const number = numberOf(amount);
  const total = by + (number === undefined ? 0 : bound.name === "+" ? number : -number);
  const rest = number === undefined ? bound : base!;
  return total === 0 ? rest : binary(rest, total > 0 ? "+" : "-", literal(Math.abs(total)));
}
