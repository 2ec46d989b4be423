package dev.crease.provider.ampl;

import dev.crease.api.InputException;
import dev.crease.internal.formats.Spelling;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses a file statement by statement, and hands each to the parser of its kind. */
final class StatementParser {
  private static final Set<String> SKIPPED =
      Set.of("solve", "display", "print", "printf", "option", "options", "expand", "show");
  private static final Set<String> REFUSED =
      Set.of(
          "arc",
          "node",
          "for",
          "repeat",
          "if",
          "include",
          "commands",
          "table",
          "read",
          "write",
          "function",
          "load",
          "suffix",
          "problem",
          "objective",
          "drop",
          "restore",
          "unfix",
          "reset",
          "update",
          "redeclare",
          "delete",
          "purge",
          "shell",
          "call",
          "environ");
  private static final List<String> KEYWORDS =
      List.of(
          "set",
          "param",
          "var",
          "minimize",
          "maximize",
          "subject to",
          "s.t.",
          "check",
          "data",
          "let",
          "fix",
          "solve",
          "display",
          "end");

  private final Scanner scanner;
  private final Script script;
  private final ExpressionParser expressions;
  private final DeclarationParser declarations;
  private final ConstraintParser constraints;
  private final CommandParser commands;
  private final Set<String> skipped = new LinkedHashSet<>();
  private @Nullable Spot firstSkipped;
  private boolean isData;

  /** The problem is the one that the first {@code solve} sees. */
  private boolean isSolved;

  StatementParser(Scanner scanner, Script script) {
    this.scanner = scanner;
    this.script = script;
    expressions = new ExpressionParser(scanner, script.scope);
    declarations = new DeclarationParser(scanner, script, expressions);
    constraints = new ConstraintParser(scanner, script, expressions);
    commands = new CommandParser(scanner, script, expressions);
  }

  void parseFile(boolean holdsData) {
    isData = holdsData;
    scanner.advance();
    while (scanner.kind() != Scanner.Kind.END && !(scanner.is("end") && !startsConstraint())) {
      if (!scanner.accept(";")) {
        script.scope.enclosing(this::statement);
      }
    }
    if (firstSkipped != null) {
      script.notes.accept(
          firstSkipped.note("skipped, here and below: " + String.join(", ", skipped)));
    }
  }

  /** Parses one statement, and returns where it began. */
  private Spot statement() {
    Spot spot = scanner.spot();
    String word = scanner.kind() == Scanner.Kind.WORD ? scanner.word() : "";
    boolean isDeclaration = List.of("set", "param", "var").contains(word);
    if (word.equals("data") || word.equals("model")) {
      switchPart(word);
    } else if (isDeclaration && isData) {
      new DataParser(scanner, script).statement();
    } else if (SKIPPED.contains(word) && !isNamedSo()) {
      isSolved |= word.equals("solve");
      skip(word, spot);
    } else if (isSolved) {
      afterSolve(word, spot);
    } else if (isDeclaration) {
      declarations.declaration();
    } else if (List.of("let", "fix", "check").contains(word)) {
      commands.command();
    } else if (word.equals("minimize") || word.equals("maximize")) {
      constraints.objective();
    } else {
      constraint(word, spot);
    }
    return spot;
  }

  private void switchPart(String word) {
    Spot spot = scanner.spot();
    scanner.advance();
    if (scanner.kind() != Scanner.Kind.END && !scanner.accept(";")) {
      throw spot.fault(
          word
              + " with a file name is outside the subset of AMPL that Crease reads; name the file in the command");
    }
    isData = word.equals("data");
    isSolved &= !isData;
  }

  /** A set or parameter may still be needed by the data below; any other statement is a report. */
  private void afterSolve(String word, Spot spot) {
    try {
      if (word.equals("set") || word.equals("param")) {
        declarations.declaration();
        return;
      }
    } catch (InputException e) {
      // It speaks of the solution, which does not exist yet.
    }
    skip("what follows solve", spot);
  }

  private void constraint(String word, Spot spot) {
    if (scanner.accept("subject") || scanner.accept("subj")) {
      scanner.expect("to");
    } else if (!scanner.accept("s.t.")) {
      if (REFUSED.contains(word) && !isNamedSo()) {
        throw spot.refusal(word);
      }
      if (word.isEmpty()) {
        throw scanner.unexpected("a statement");
      }
      if (!startsConstraint()) {
        throw spot.fault("no statement begins with " + word + Spelling.hint(word, KEYWORDS));
      }
    }
    constraints.constraint();
  }

  private boolean startsConstraint() {
    return scanner.lookAhead(
        () -> {
          scanner.advance();
          return scanner.is(":") || scanner.is("{") || scanner.kind() == Scanner.Kind.STRING;
        });
  }

  /** Whether the word of a command is here the name of a constraint, as in {@code load: x <= 1}. */
  private boolean isNamedSo() {
    return scanner.isFollowedBy(':');
  }

  private void skip(String what, Spot spot) {
    skipped.add(what);
    firstSkipped = firstSkipped == null ? spot : firstSkipped;
    scanner.skipStatement(spot.offset());
  }
}
