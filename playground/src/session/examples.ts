/** The menu of examples. Each opens on the view that it is there for. */

import jsonScanner from "../../../examples/rust/json/src/json.l";
import jsonGrammar from "../../../examples/rust/json/src/json.y";
import luaScanner from "../../../examples/rust/lua/src/lua.l";
import luaGrammar from "../../../examples/rust/lua/src/lua.y";
import calculatorScanner from "../../examples/calculator.l";
import calculatorGrammar from "../../examples/calculator.y";
import primes from "../../examples/primes.lua";
import statementsScanner from "../../examples/statements.l";
import statementsGrammar from "../../examples/statements.y";
import whileGrammar from "../../examples/while.ebnf";
import whileScanner from "../../examples/while.l";
import { EMPTY_SESSION, type Session } from "./session.ts";

function example(name: string, fields: Partial<Session>): Session {
  return { ...EMPTY_SESSION, ...fields, example: name };
}

/** A grammar of course notes, whose input is the names of tokens. */
function fromNotes(name: string, rules: string[], fields: Partial<Session>): Session {
  const grammar = `${rules.join("\n")}\n`;
  return example(name, { grammar, grammarNotation: "bnf", textbook: true, ...fields });
}

const LEFT_RECURSIVE = ["E → E + T | T", "T → T * F | F", "F → ( E ) | id"];
const JSON_FILES = { scanner: jsonScanner, grammar: jsonGrammar, word: "-1.5e3" };

export const FIRST_EXAMPLE: Session = example("A calculator in C", {
  scanner: calculatorScanner,
  grammar: calculatorGrammar,
  input: "2 * (3 + 4.5) - 1\n",
  word: "4.5",
});

export const EXAMPLES: Record<string, Session[]> = {
  "To begin with": [FIRST_EXAMPLE, example("An empty page", {})],
  "Regular languages": [
    example("From a pattern to a DFA", {
      scanner: "(a|b)*abb\n",
      scannerNotation: "patterns",
      input: "abbaabb",
      view: "automata",
      stage: "nfa",
      word: "aabb",
      rival: "(a*b*)*abb",
    }),
    example("Your own automaton", {
      scanner: "start 1\nfinal 3\n1 0,1 1\n1 1 2\n2 0,1 3\n",
      scannerNotation: "automaton",
      view: "automata",
      stage: "dfa",
      word: "0110",
      rival: "[01]*1[01]",
    }),
  ],
  Grammars: [
    fromNotes("Bottom-up, by SLR", LEFT_RECURSIVE, { input: "id * id + id", method: "slr" }),
    fromNotes(
      "Top-down, by LL(1)",
      ["E → T E'", "E' → + T E' | ε", "T → F T'", "T' → * F T' | ε", "F → ( E ) | id"],
      { input: "id + id * id", method: "ll1", sequence: "T' E'" },
    ),
    fromNotes("Removing left recursion", LEFT_RECURSIVE, {
      input: "id + id",
      method: "ll1",
      view: "transform",
    }),
    fromNotes("LALR, but not SLR", ["S → L = R | R", "L → * R | id", "R → L"], {
      input: "* id = id",
      method: "slr",
      view: "table",
    }),
    fromNotes("LR(1), but not LALR", ["S → aAd | bBd | aBe | bAe", "A → c", "B → c"], {
      input: "acd",
      view: "language",
    }),
    fromNotes("An ambiguous grammar", ["E → E + E | E * E | id"], {
      input: "id + id * id",
      view: "trees",
    }),
    example("Conflicts and their cures", {
      scanner: statementsScanner,
      grammar: statementsGrammar,
      input: "if (a)\n  if (b) x = 1 + 2 * 3;\n  else x = 0;\n",
      view: "conflicts",
      word: "else",
    }),
  ],
  Languages: [
    example("A small language in EBNF", {
      scanner: whileScanner,
      grammar: whileGrammar,
      grammarNotation: "ebnf",
      input: "n = 10;\nwhile n > 0 do\n  print n * n;\n  n = n - 1\nend\n",
      method: "ll1",
      view: "railroad",
      word: "while",
    }),
    example("JSON in Rust", {
      ...JSON_FILES,
      input: '{\n  "name": "muskox",\n  "horns": [1, 2],\n  "tame": false\n}\n',
    }),
    example("JSON with errors", {
      ...JSON_FILES,
      input: '{\n  "name" "muskox",\n  "horns": [1, 2]:,\n  "tame": false\n',
      view: "repairs",
      recovery: "repair",
    }),
    example("Lua 5.4 in Rust", {
      scanner: luaScanner,
      grammar: luaGrammar,
      input: primes,
      word: "0x1p4",
    }),
  ],
};
