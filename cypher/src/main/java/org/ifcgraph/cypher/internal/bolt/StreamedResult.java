package org.ifcgraph.cypher.internal.bolt;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.ifcgraph.cypher.Rows;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.statement.OpenRows;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Record;
import org.neo4j.driver.reactive.ReactiveQueryRunner;
import org.neo4j.driver.reactive.ReactiveResult;

/**
 * A result that requests more rows whenever its {@link RowBuffer} has room. It uses the driver's reactive API, because
 * only that allows a different number of rows in each request.
 */
final class StreamedResult implements OpenRows.Source, Flow.Subscriber<Record> {
    private final ReactiveResult result;
    private final Runnable release;
    private final UnaryOperator<RuntimeException> failures;
    private final RowBuffer backlog = new RowBuffer(RowBuffer.BYTES);
    private final CompletableFuture<Flow.Subscription> subscription = new CompletableFuture<>();

    /** A failure that has not been reported to the reader yet. */
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    private final CountDownLatch finished = new CountDownLatch(1);

    private StreamedResult(ReactiveResult result, Runnable release, UnaryOperator<RuntimeException> failures) {
        this.result = result;
        this.release = release;
        this.failures = failures;
    }

    /** @param release runs when the result is closed, or the statement is refused */
    static Rows run(
            ReactiveQueryRunner runner,
            Statement statement,
            Runnable release,
            UnaryOperator<RuntimeException> failures) {
        StreamedResult source;
        try {
            source = new StreamedResult(
                    BlockingSubscriber.one(runner.run(statement.text(), statement.parameters())), release, failures);
        } catch (RuntimeException e) {
            try {
                release.run();
            } catch (RuntimeException later) {
                // Closing reports the same failure again.
            }
            throw failures.apply(e);
        }
        source.result.records().subscribe(source);
        return new OpenRows(source);
    }

    @Override
    public List<String> columns() {
        return result.keys();
    }

    @Override
    public @Nullable List<@Nullable Object> next() {
        long more = backlog.demand();
        if (more > 0) {
            subscription.join().request(more);
        }
        try {
            List<@Nullable Object> row = backlog.take();
            if (row == null) {
                reportFailure();
            }
            return row;
        } catch (InterruptedException e) {
            throw BlockingSubscriber.interrupted(e);
        }
    }

    private void reportFailure() {
        Throwable unreported = failure.getAndSet(null);
        if (unreported != null) {
            throw BlockingSubscriber.unchecked(unreported);
        }
    }

    /** A statement that writes runs to its end, whether or not its rows are read. */
    @Override
    public void close() {
        backlog.end();
        try {
            if (finished.getCount() > 0) {
                BlockingSubscriber.end(result.consume());
                // The summary arrives first even if the statement failed, and only the subscriber is told of the
                // failure.
                finished.await();
            }
            reportFailure();
        } catch (InterruptedException e) {
            throw BlockingSubscriber.interrupted(e);
        } finally {
            release.run();
        }
    }

    @Override
    public RuntimeException translate(RuntimeException thrown) {
        return failures.apply(thrown);
    }

    @Override
    public void onSubscribe(Flow.Subscription given) {
        subscription.complete(given);
    }

    @Override
    public void onNext(Record record) {
        try {
            backlog.add(BoltResult.plain(record));
        } catch (InterruptedException e) {
            fail(BlockingSubscriber.interrupted(e));
        } catch (RuntimeException | OutOfMemoryError e) {
            fail(e);
        }
    }

    private void fail(Throwable cause) {
        failure.compareAndSet(null, cause);
        backlog.end();
    }

    @Override
    public void onError(Throwable cause) {
        failure.compareAndSet(null, cause);
        onComplete();
    }

    @Override
    public void onComplete() {
        finished.countDown();
        backlog.end();
    }
}
