package org.ifcgraph.ids.internal.check;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.RandomAccess;
import org.ifcgraph.ids.Failure;
import org.ifcgraph.objects.Origin;
import org.ifcgraph.objects.Ref;

/** The failures of one specification. Each is two references to records that it shares, so millions fit in memory. */
final class FailureList extends AbstractList<Failure> implements RandomAccess {
    /** An object that fails something. It holds on to nothing of the model. */
    record Culprit(Ref object, Optional<Ref> storey, Optional<Origin> origin) {}

    record Fault(String requirement, Optional<String> actual, String reason) {}

    private final List<Culprit> culprits = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();

    void append(Culprit culprit, Fault fault) {
        culprits.add(culprit);
        faults.add(fault);
    }

    @Override
    public Failure get(int index) {
        Culprit culprit = culprits.get(index);
        Fault fault = faults.get(index);
        return new Failure(
                culprit.object(),
                culprit.storey(),
                culprit.origin(),
                fault.requirement(),
                fault.actual(),
                fault.reason());
    }

    @Override
    public int size() {
        return culprits.size();
    }
}
