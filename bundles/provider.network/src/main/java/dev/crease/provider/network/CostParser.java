package dev.crease.provider.network;

import dev.crease.expression.Condition;
import dev.crease.expression.Constant;
import dev.crease.expression.Degree;
import dev.crease.expression.Expression;
import dev.crease.expression.Graph;
import dev.crease.expression.PiecewiseLinear;
import dev.crease.expression.Sum;
import dev.crease.expression.Variable;
import dev.crease.internal.formats.Spelling;
import dev.crease.internal.formats.Texts;
import dev.crease.problem.flow.CostFormula;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Parses a {@code cost} cell: the piecewise-linear part of the model language. */
final class CostParser {
  private static final int MOST_NESTING = 100;
  private static final int MOST_LENGTH = 20_000;
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<number>(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d++)?)|(?<name>[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*+)"
              + "|'(?:[^']++|'')*+'|\"(?:[^\"]++|\"\")*+\"|<<|>>|[<>=!]=|<>|\\*\\*|&&|\\|\\||[^\\s\\p{Z}]");
  private static final List<String> FUNCTIONS = List.of("abs", "min", "max");
  private static final List<String> RELATIONS =
      List.of("<=", ">=", "<", ">", "=", "==", "!=", "<>");

  private enum Kind {
    NUMBER,
    NAME,
    SYMBOL
  }

  private record Token(Kind kind, String text, int offset) {}

  private final List<Token> tokens = new ArrayList<>();
  private final Set<String> commodities;
  private final Variable load = Variable.of(0, "load");
  private final Map<String, Variable> named = new LinkedHashMap<>();
  private int next;
  private int depth;

  private CostParser(String text, Set<String> commodities) {
    this.commodities = commodities;
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      Kind kind =
          token.group("number") != null
              ? Kind.NUMBER
              : token.group("name") != null ? Kind.NAME : Kind.SYMBOL;
      tokens.add(new Token(kind, token.group(), token.start()));
    }
    tokens.add(new Token(Kind.SYMBOL, "", text.length()));
  }

  /** Throws {@link IllegalArgumentException} with the place in the cell and the cause. */
  static CostFormula parse(String text, Set<String> commodities, double capacity) {
    if (text.length() > MOST_LENGTH) {
      throw new IllegalArgumentException("a cost may have at most 20,000 characters");
    }
    CostParser parser = new CostParser(text, commodities);
    Expression cost = parser.sum();
    if (!parser.is("")) {
      throw parser.unexpected("an operator");
    }
    Graph graph = Graph.of(List.of(cost));
    if (!IntStream.range(0, graph.size()).allMatch(i -> isFinite(graph.node(i)))) {
      throw new IllegalArgumentException("the cost holds a number that is infinite or undefined");
    }
    return new CostFormula(cost, List.copyOf(parser.named.keySet()), capacity);
  }

  private static boolean isFinite(Expression node) {
    if (node instanceof Sum sum) {
      return Double.isFinite(
          sum.constant() + IntStream.range(0, sum.arity()).mapToDouble(sum::weight).sum());
    }
    return !(node instanceof Constant number) || Double.isFinite(number.value());
  }

  private Expression sum() {
    Sum.Builder sum = Sum.builder().add(1, product());
    while (is("+") || is("-")) {
      sum.add(take().text.equals("+") ? 1 : -1, product());
    }
    return sum.build();
  }

  private Expression product() {
    Expression product = factor();
    while (is("*") || is("/")) {
      Token operator = take();
      product =
          piecewiseLinear(
              operator,
              operator.text.equals("*") ? product.times(factor()) : product.over(factor()));
    }
    return product;
  }

  private Expression factor() {
    return nested(
        () -> {
          if (is("-") || is("+")) {
            return take().text.equals("-") ? factor().negate() : factor();
          }
          Expression base = primary();
          return is("^") || is("**") ? piecewiseLinear(take(), base.power(factor())) : base;
        });
  }

  private Expression primary() {
    if (accept("(")) {
      return closed(sum(), ")");
    }
    if (accept("<<")) {
      PiecewiseLinear tariff = PiecewiseLinear.of(constants(";"), constants(">>"));
      return factor().apply(tariff);
    }
    if (accept("if")) {
      Condition test = closed(condition(), "then");
      return test.choose(sum(), accept("else") ? sum() : Expression.of(0));
    }
    if (peek().kind == Kind.SYMBOL) {
      throw unexpected("a number or a name");
    }
    Token token = take();
    if (token.kind == Kind.NUMBER) {
      return Expression.of(Double.parseDouble(token.text));
    }
    if (accept("(")) {
      return call(token);
    }
    if (token.text.equals("flow") && accept("[")) {
      return closed(flowOf(take()), "]");
    }
    return token.text.equals("load") ? load : flowOf(token);
  }

  private Expression call(Token function) {
    if (!FUNCTIONS.contains(function.text)) {
      throw fault(
          function,
          "the cost is not piecewise linear: its functions are abs, min and max, not "
              + function.text);
    }
    if (function.text.equals("abs")) {
      return closed(sum().abs(), ")");
    }
    List<Expression> pieces = list(")");
    return function.text.equals("max") ? Expression.max(pieces) : Expression.min(pieces);
  }

  private Expression flowOf(Token token) {
    String name = token.text;
    if (name.length() > 1 && (name.startsWith("'") || name.startsWith("\""))) {
      String quote = name.substring(0, 1);
      name = name.substring(1, name.length() - 1).replace(quote + quote, quote);
    }
    if (!commodities.contains(name)) {
      List<String> known = Stream.concat(Stream.of("load"), commodities.stream()).toList();
      throw fault(
          token,
          Texts.quote(name) + " is neither load nor a commodity" + Spelling.hint(name, known));
    }
    return named.computeIfAbsent(name, commodity -> Variable.of(named.size() + 1, commodity));
  }

  private Condition condition() {
    int outer = depth;
    Condition any = conjunction();
    while (accept("or") || accept("||")) {
      deepen();
      any = any.or(conjunction());
    }
    depth = outer;
    return any;
  }

  private Condition conjunction() {
    Condition all = nested(this::comparison);
    while (accept("and") || accept("&&")) {
      deepen();
      all = all.and(nested(this::comparison));
    }
    return all;
  }

  private Condition comparison() {
    if (accept("not") || accept("!")) {
      return nested(this::comparison).negate();
    }
    if (is("(") && bracketHoldsCondition()) {
      take();
      return closed(condition(), ")");
    }
    return chain(sum());
  }

  /** Comparisons in a row, as in {@code 2 <= load < 5}. */
  private Condition chain(Expression left) {
    if (!RELATIONS.contains(peek().text)) {
      throw unexpected("a comparison");
    }
    String relation = take().text;
    Expression right = sum();
    Condition first =
        switch (relation) {
          case "<=" -> left.atMost(right);
          case ">=" -> left.atLeast(right);
          case "<" -> left.atLeast(right).negate();
          case ">" -> left.atMost(right).negate();
          case "=", "==" -> left.equalTo(right);
          default -> left.equalTo(right).negate();
        };
    return RELATIONS.contains(peek().text) ? first.and(nested(() -> chain(right))) : first;
  }

  /** Whether a comparison comes before the bracket closes, other than that of an inner choice. */
  private boolean bracketHoldsCondition() {
    int brackets = 0;
    int choices = 0;
    for (Token token : tokens.subList(next, tokens.size())) {
      brackets += token.text.equals("(") ? 1 : token.text.equals(")") ? -1 : 0;
      choices += token.text.equals("if") ? 1 : token.text.equals("then") ? -1 : 0;
      if (brackets == 0 || (choices == 0 && RELATIONS.contains(token.text))) {
        return brackets > 0;
      }
    }
    return false;
  }

  private double[] constants(String close) {
    Token first = peek();
    List<Expression> items = list(close);
    if (!items.stream().allMatch(Constant.class::isInstance)) {
      throw fault(first, "breakpoints and slopes must be numbers");
    }
    return items.stream().mapToDouble(item -> ((Constant) item).value()).toArray();
  }

  private List<Expression> list(String close) {
    List<Expression> items = new ArrayList<>();
    do {
      items.add(sum());
    } while (accept(","));
    return closed(items, close);
  }

  private Expression piecewiseLinear(Token operator, Expression result) {
    if (!result.degree().isWithin(Degree.PIECEWISE_LINEAR)) {
      throw fault(operator, "this " + operator.text + " makes a cost that is not piecewise linear");
    }
    return result;
  }

  private <T> T nested(Supplier<T> part) {
    deepen();
    T parsed = part.get();
    depth--;
    return parsed;
  }

  private void deepen() {
    if (++depth > MOST_NESTING) {
      throw fault(peek(), "the cost is nested more than " + MOST_NESTING + " deep");
    }
  }

  private <T> T closed(T inside, String close) {
    if (!accept(close)) {
      throw unexpected(Texts.quote(close));
    }
    return inside;
  }

  private Token peek() {
    return tokens.get(next);
  }

  private Token take() {
    Token token = peek();
    next = Math.min(next + 1, tokens.size() - 1);
    return token;
  }

  private boolean is(String text) {
    return peek().text.equals(text);
  }

  private boolean accept(String text) {
    boolean isNext = is(text);
    next += isNext ? 1 : 0;
    return isNext;
  }

  private IllegalArgumentException unexpected(String wanted) {
    return fault(
        peek(),
        wanted
            + " is expected, not "
            + (is("") ? "the end of the cell" : Texts.quote(peek().text)));
  }

  private static IllegalArgumentException fault(Token token, String cause) {
    return new IllegalArgumentException("at character " + (token.offset + 1) + ", " + cause);
  }
}
