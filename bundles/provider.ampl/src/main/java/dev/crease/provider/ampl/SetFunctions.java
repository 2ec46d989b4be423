package dev.crease.provider.ampl;

import dev.crease.internal.formats.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The functions of sets and of their order. */
final class SetFunctions extends Node {
  private final String name;
  private final Node set;
  private final List<Node> others;

  private SetFunctions(String name, Spot spot, Node set, List<Node> others) {
    super(
        spot,
        Kind.VALUE,
        Stream.concat(Stream.of(set.as(Kind.SET)), others.stream().map(node -> node.as(Kind.VALUE)))
            .toList());
    this.name = name;
    this.set = set;
    this.others = others;
    fixed("an argument of " + name);
    if (!name.equals("card") && set.dimension() > 1) {
      throw set.spot.fault(name + " needs a set of single members");
    }
  }

  /** The set may be left out after a dummy index, and is then the one that it runs over. */
  static Node call(String name, Spot spot, Listing listing) {
    if (List.of("card", "first", "last").contains(name)) {
      return new SetFunctions(name, spot, listing.plain(name, 1, 1).get(0), List.of());
    }
    List<Node> arguments =
        new ArrayList<>(
            listing.plain(
                name,
                name.equals("member") ? 2 : 1,
                name.equals("member") || name.equals("ord") ? 2 : 3));
    Node set =
        arguments.size() > 1
            ? arguments.remove(1)
            : arguments.get(0) instanceof Leaves.Dummy index ? index.dummy.set() : null;
    if (set == null) {
      throw spot.fault(name + " needs the set as its second argument");
    }
    return new SetFunctions(name, spot, set, arguments);
  }

  @Override
  Object key(Frame frame) {
    Members members = set.members(frame);
    return switch (name) {
      case "card" -> (double) members.size();
      case "first" -> at(members, 0);
      case "last" -> at(members, members.size() - 1);
      case "member" -> at(members, others.get(0).number(frame) - 1);
      case "ord" -> members.indexOf(others.get(0).key(frame)) + 1.0;
      default -> neighbour(members, frame);
    };
  }

  private Object neighbour(Members members, Frame frame) {
    Object member = others.get(0).key(frame);
    if (!members.contains(member)) {
      throw spot.fault(Key.text(member) + " is not in the set");
    }
    double stride = others.size() > 1 ? others.get(1).number(frame) : 1;
    double position = members.indexOf(member) + (name.startsWith("next") ? stride : -stride);
    return at(
        members,
        name.endsWith("w")
            ? position - members.size() * Math.floor(position / members.size())
            : position);
  }

  private Object at(Members members, double position) {
    if (!(0 <= position && position < members.size() && position == Math.rint(position))) {
      throw spot.fault(
          name
              + " asks for member "
              + Numbers.exact(position + 1)
              + " of a set that has "
              + members.size());
    }
    return members.get((int) position);
  }
}
