package org.ifcgraph.importer.internal.step;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.ifcgraph.fixtures.Fuzz;
import org.junit.jupiter.api.Test;

class InstanceIndexTest {
    @Test
    void itFindsEachIdAndNoOtherHoweverTheyAreSpreadAndOrdered() {
        Random random = new Random(Fuzz.seed());
        for (int round = 0; round < Fuzz.rounds(200); round++) {
            int shift = 1 + random.nextInt(58);
            List<Long> ids =
                    new ArrayList<>(LongStream.generate(() -> random.nextLong() >>> (shift + random.nextInt(5)))
                            .limit(random.nextInt(60))
                            .distinct()
                            .sorted()
                            .boxed()
                            .toList());
            if (round % 3 == 0) {
                Collections.shuffle(ids, random);
            }
            InstanceIndex index = new InstanceIndex();
            ids.forEach(id -> index.add(id, 0, 1, 0));
            index.seal(new Warnings());

            for (long id : ids) {
                for (long near : List.of(Math.max(0, id - 1), id, id == Long.MAX_VALUE ? id : id + 1)) {
                    assertThat(index.find(near)).as("%s in %s", near, ids).isEqualTo(ids.indexOf(near));
                }
            }
        }
    }
}
