package org.ifcgraph.network.internal.join;

import java.util.List;
import java.util.Optional;
import org.ifcgraph.geometry.Shape;
import org.ifcgraph.network.Member;
import org.ifcgraph.objects.shared.rule.Refs;

/** A distribution element, with all that the model says about it. Two components are equal only if they are the same object. */
public final class Component {
    private final int number;
    private final Member member;
    private final Equipment equipment;
    private final List<String> systems;
    private final Optional<Member> containingSpace;
    private Optional<Shape> shape = Optional.empty();

    /** @param number its position among all components, which are ordered by model and STEP id */
    public Component(
            int number, Member member, Equipment equipment, List<String> systems, Optional<Member> containingSpace) {
        this.number = number;
        this.member = member;
        this.equipment = equipment;
        this.systems = systems;
        this.containingSpace = containingSpace;
    }

    public int number() {
        return number;
    }

    public Member member() {
        return member;
    }

    public Equipment equipment() {
        return equipment;
    }

    /** The names of its systems. */
    public List<String> systems() {
        return systems;
    }

    /** The space that the file puts it in. */
    public Optional<Member> containingSpace() {
        return containingSpace;
    }

    public Optional<Shape> shape() {
        return shape;
    }

    void setShape(Shape made) {
        shape = Optional.of(made);
    }

    @Override
    public String toString() {
        return Refs.named(member.element());
    }

    boolean isSegment() {
        return equipment.part() == Equipment.Part.SEGMENT;
    }
}
