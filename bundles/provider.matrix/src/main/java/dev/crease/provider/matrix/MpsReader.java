package dev.crease.provider.matrix;

import dev.crease.internal.formats.Spelling;
import dev.crease.internal.formats.Texts;
import dev.crease.problem.model.Model;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the sections of an MPS file into a model. */
final class MpsReader {
  private enum Section {
    NAME,
    OBJSENSE,
    OBJNAME,
    ROWS,
    COLUMNS,
    RHS,
    RANGES,
    BOUNDS,
    QUADOBJ,
    QSECTION,
    QMATRIX,
    QCMATRIX,
    ENDATA
  }

  private static final Map<String, Section> SECTIONS =
      Stream.of(Section.values()).collect(Collectors.toMap(Section::name, section -> section));
  private static final Set<String> REFUSED =
      Set.of("SOS", "SETS", "INDICATORS", "CSECTION", "LAZYCONS", "USERCUTS", "GENCONS", "PWLOBJ");

  private final Cards cards;
  private final Model.Builder model = Model.builder();
  private final Map<String, MpsRow> rows = new LinkedHashMap<>();
  private final Map<String, MpsColumn> columns = new LinkedHashMap<>();

  /** The right-hand side, the ranges and the bounds that are read: the first of each. */
  private final Map<Section, String> vectors = new EnumMap<>(Section.class);

  private final Map<String, String> notes = new LinkedHashMap<>();
  private Section section = Section.NAME;
  private String lastVector = "";
  private boolean maximises;
  private String objectiveName = "";
  private String lastColumn = "";
  private @Nullable MpsRow quadraticRow;

  MpsReader(Cards cards) {
    this.cards = cards;
  }

  Model read(Consumer<String> listener) {
    while (section != Section.ENDATA) {
      if (!cards.next()) {
        throw cards.faultOfFile("the file ends without ENDATA; is it cut short?");
      }
      if (isHeading()) {
        begin();
      } else {
        entry();
      }
    }
    Model result = build();
    notes.values().forEach(listener);
    return result;
  }

  /** Some writers do not indent their entries, and a vector may be named RHS. */
  private boolean isHeading() {
    if (cards.isIndented()) {
      return false;
    }
    Section named = SECTIONS.get(cards.keyword(0));
    if (named == null) {
      return section == Section.NAME
          || (cards.size() == 1 && section != Section.OBJSENSE && section != Section.OBJNAME);
    }
    return cards.size() <= 2 || (named == Section.NAME && rows.isEmpty());
  }

  private void begin() {
    String word = cards.keyword(0);
    Section next = SECTIONS.get(word);
    if (next == null) {
      throw cards.fault(
          0,
          REFUSED.contains(word)
              ? "the section " + word + " is outside what Crease solves"
              : Texts.quote(cards.field(0))
                  + " is no section of an MPS file"
                  + Spelling.hint(word, new TreeSet<>(SECTIONS.keySet())));
    }
    section = next;
    lastVector = "";
    if (section == Section.OBJSENSE || section == Section.OBJNAME) {
      if (cards.size() > 1) {
        aboutObjective(1);
      }
    } else if (section.name().startsWith("Q")) {
      quadraticRow = cards.size() > 1 ? row(1) : rows.get(objectiveName);
    }
  }

  private void entry() {
    switch (section) {
      case OBJSENSE, OBJNAME -> aboutObjective(0);
      case ROWS -> declareRow();
      case COLUMNS -> coefficients();
      case RHS, RANGES -> limits();
      case BOUNDS -> bound();
      case QUADOBJ, QSECTION, QMATRIX, QCMATRIX -> product();
      case NAME, ENDATA ->
          throw cards.fault(
              0, "the heading of a section, such as ROWS, is expected at the start of this line");
    }
  }

  private void aboutObjective(int position) {
    if (section == Section.OBJNAME) {
      objectiveName = cards.field(position);
    } else if (cards.keyword(position).matches("(MAX|MIN)(IMI[SZ]E)?")) {
      maximises = cards.keyword(position).startsWith("MAX");
    } else {
      throw cards.fault(position, "MAX or MIN is expected here");
    }
  }

  private void declareRow() {
    dropComment(2);
    if (cards.size() != 2 || !cards.keyword(0).matches("[NELG]")) {
      throw cards.fault(0, "a row is its type, N, E, L or G, and then its name");
    }
    MpsRow row = new MpsRow(cards.field(1), cards.keyword(0).charAt(0));
    if (rows.putIfAbsent(row.name, row) != null) {
      throw cards.fault(1, "the row " + Texts.quote(row.name) + " is declared twice");
    }
    if (row.isFree() && objectiveName.isEmpty()) {
      objectiveName = row.name;
    } else if (row.isFree() && !objectiveName.equals(row.name)) {
      note("free rows other than the objective are skipped");
    }
  }

  private void coefficients() {
    if (cards.size() > 1 && cards.keyword(1).equals("'MARKER'")) {
      throw cards.fault(1, "integer variables are outside what Crease solves");
    }
    if (cards.hasBlankName() && !lastColumn.isEmpty()) {
      cards.insertName(lastColumn);
    }
    lastColumn = cards.field(0);
    dropComment(3);
    dropComment(1);
    if (cards.size() % 2 == 0 || cards.size() > 5) {
      throw cards.fault(0, "an entry is a column, then one or two pairs of a row and a number");
    }
    MpsColumn column =
        columns.computeIfAbsent(cards.field(0), name -> new MpsColumn(model.variable(name)));
    for (int position = 1; position < cards.size(); position += 2) {
      if (!row(position).add(column.variable, cards.coefficient(position + 1))) {
        throw cards.fault(
            position,
            "the column " + Texts.quote(cards.field(0)) + " has a second entry in this row");
      }
    }
  }

  /** The vector's name may be left blank. */
  private void limits() {
    dropComment(3);
    int first = cards.size() % 2;
    if (cards.size() < 2 || cards.size() > 5) {
      throw cards.fault(0, "an entry is a name, then one or two pairs of a row and a number");
    }
    for (int position = first; position < cards.size(); position += 2) {
      MpsRow row = row(position);
      double value = row.isFree() ? cards.coefficient(position + 1) : cards.limit(position + 1);
      if (isFirstVector(first == 0 ? "" : cards.field(0))
          && !row.set(section == Section.RANGES, value)) {
        throw cards.fault(position, "this row has a second entry under " + section);
      }
    }
  }

  private void bound() {
    String type = cards.keyword(0);
    if (Set.of("BV", "LI", "UI", "SC", "SI").contains(type)) {
      throw cards.fault(
          0,
          (type.startsWith("S") ? "semi-continuous" : "integer")
              + " variables are outside what Crease solves");
    }
    boolean hasValue = Set.of("LO", "UP", "FX").contains(type);
    if (!hasValue && !Set.of("FR", "MI", "PL").contains(type)) {
      throw cards.fault(0, "the types of bound are LO, UP, FX, FR, MI and PL");
    }
    if (cards.size() < (hasValue ? 3 : 2) || cards.size() > 4) {
      throw cards.fault(
          0, "a bound is its type, a name, a column" + (hasValue ? " and a number" : ""));
    }
    boolean isNamed =
        cards.size() == 4
            || (!hasValue
                && cards.size() == 3
                && (columns.containsKey(cards.field(2)) || !columns.containsKey(cards.field(1))));
    int position = isNamed ? 2 : 1;
    MpsColumn column = column(position);
    double value = position + 1 < cards.size() ? cards.limit(position + 1) : 0;
    if (isFirstVector(isNamed ? cards.field(1) : "")) {
      column.bound(type, value);
    }
  }

  private void product() {
    if (cards.size() != 3 && cards.size() != 5) {
      throw cards.fault(0, "an entry is two columns and a number");
    }
    if (quadraticRow == null) {
      throw cards.fault(0, "there is no objective row for this term");
    }
    boolean listsBoth = section == Section.QMATRIX || section == Section.QCMATRIX;
    for (int position = 1; position < cards.size(); position += 2) {
      double half = (section == Section.QCMATRIX ? 1 : 0.5) * cards.coefficient(position + 1);
      if (!quadraticRow.add(column(0).variable, column(position).variable, half, listsBoth)) {
        throw cards.fault(
            0,
            "this pair of columns has a second entry"
                + (listsBoth ? "" : "; " + section + " lists one triangle"));
      }
    }
  }

  private Model build() {
    if (columns.isEmpty()) {
      throw cards.faultOfFile("the file has no columns");
    }
    for (MpsColumn column : columns.values()) {
      model.bound(column.variable, column.lower(), column.upper);
      if (column.hasImpliedLowerBound()) {
        notes.putIfAbsent(
            "UP",
            String.valueOf(
                cards
                    .faultOfFile(
                        "a negative upper bound with no lower one, as on "
                            + Texts.quote(column.variable.name())
                            + ", frees the variable below")
                    .getMessage()));
      }
    }
    MpsRow objective = rows.get(objectiveName);
    if (objective == null && !objectiveName.isEmpty()) {
      throw cards.faultOfFile(
          "OBJNAME names the row " + Texts.quote(objectiveName) + ", which is not declared");
    }
    try {
      for (MpsRow row : rows.values()) {
        if (row != objective && !row.isFree()) {
          model.require(row.asConstraint());
        }
      }
      if (objective != null && maximises) {
        model.maximise(objective.name, objective.asObjective());
      } else if (objective != null) {
        model.minimise(objective.name, objective.asObjective());
      }
    } catch (IllegalArgumentException e) {
      throw cards.faultOfFile(String.valueOf(e.getMessage()));
    }
    return model.build();
  }

  /** A blank name carries on the vector before it. */
  private boolean isFirstVector(String name) {
    lastVector = name.isEmpty() ? lastVector : name;
    boolean isFirst = vectors.computeIfAbsent(section, unused -> lastVector).equals(lastVector);
    if (!isFirst) {
      note("only the first vector under " + section + " is read");
    }
    return isFirst;
  }

  private void dropComment(int position) {
    if (position < cards.size()
        && cards.field(position).startsWith("$")
        && !rows.containsKey(cards.field(position))) {
      cards.truncate(position);
    }
  }

  private MpsRow row(int position) {
    return declared(rows, "row", position);
  }

  private MpsColumn column(int position) {
    return declared(columns, "column", position);
  }

  private <T> T declared(Map<String, T> byName, String noun, int position) {
    String name = cards.field(position);
    T found = byName.get(name);
    if (found == null) {
      throw cards.fault(
          position,
          "the "
              + noun
              + " "
              + Texts.quote(name)
              + " is not declared"
              + Spelling.hint(name, byName.keySet()));
    }
    return found;
  }

  private void note(String remark) {
    notes.computeIfAbsent(remark, cards::note);
  }
}
