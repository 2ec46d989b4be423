package dev.crease.expression;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes expressions in the syntax of model files. */
final class Printer {
  private static final int MOST_DEPTH = 100;
  private static final int MOST_LENGTH = 10_000;

  /** How tightly a formula holds together, loosest first. */
  private enum Binding {
    CHOICE,
    SUM,
    PRODUCT,
    POWER,
    ATOM
  }

  private final StringBuilder text = new StringBuilder();
  private int depth;

  private Printer() {}

  static String print(Expression expression) {
    Printer printer = new Printer();
    printer.write("", expression, Binding.CHOICE);
    return printer.text.length() > MOST_LENGTH
        ? printer.text.substring(0, MOST_LENGTH) + "..."
        : printer.text.toString();
  }

  static String number(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value).replace('E', 'e');
  }

  static String numbers(double[] values) {
    return Arrays.stream(values).mapToObj(Printer::number).collect(Collectors.joining(", "));
  }

  private void write(String prefix, Expression node, Binding needed) {
    if (text.length() > MOST_LENGTH) {
      return;
    }
    text.append(prefix);
    if (depth == MOST_DEPTH) {
      text.append("...");
      return;
    }
    boolean isLoose = bindingOf(node).compareTo(needed) < 0;
    text.append(isLoose ? "(" : "");
    depth++;
    writeBare(node);
    depth--;
    text.append(isLoose ? ")" : "");
  }

  private void writeBare(Expression node) {
    if (node instanceof Constant constant) {
      text.append(number(constant.value()));
    } else if (node instanceof Variable variable) {
      text.append(variable.name());
    } else if (node instanceof Sum sum) {
      writeSum(sum);
    } else if (node instanceof Call call) {
      writeCall(call.function().name().toLowerCase(Locale.ROOT), node);
    } else if (node instanceof Maximum) {
      writeCall("max", node);
    } else if (node instanceof Tariff tariff) {
      writeCall(tariff.function() == PiecewiseLinear.ABS ? "abs" : tariff.function() + " ", node);
    } else if (node instanceof Conditional) {
      write("if ", node.operand(0), Binding.SUM);
      write(" <= 0 then ", node.operand(1), Binding.SUM);
      write(" else ", node.operand(2), Binding.CHOICE);
    } else if (node instanceof Power) {
      write("", node.operand(0), Binding.ATOM);
      write("^", node.operand(1), Binding.POWER);
    } else {
      write("", node.operand(0), Binding.PRODUCT);
      write(node instanceof Product ? "*" : "/", node.operand(1), Binding.POWER);
    }
  }

  private void writeSum(Sum sum) {
    for (int i = 0; i < sum.arity(); i++) {
      double size = Math.abs(sum.weight(i));
      String sign = sum.weight(i) < 0 ? (i == 0 ? "-" : " - ") : (i == 0 ? "" : " + ");
      write(sign + (size == 1 ? "" : number(size) + "*"), sum.operand(i), Binding.PRODUCT);
    }
    if (sum.constant() != 0) {
      text.append(sum.constant() < 0 ? " - " : " + ").append(number(Math.abs(sum.constant())));
    }
  }

  private void writeCall(String name, Expression node) {
    for (int i = 0; i < node.arity(); i++) {
      write(i == 0 ? name + "(" : ", ", node.operand(i), Binding.CHOICE);
    }
    text.append(')');
  }

  private static Binding bindingOf(Expression node) {
    if (node instanceof Sum || (node instanceof Constant number && number.value() < 0)) {
      return Binding.SUM;
    }
    if (node instanceof Product || node instanceof Quotient) {
      return Binding.PRODUCT;
    }
    return node instanceof Conditional
        ? Binding.CHOICE
        : node instanceof Power ? Binding.POWER : Binding.ATOM;
  }
}
