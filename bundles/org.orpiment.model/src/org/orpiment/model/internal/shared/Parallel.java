package org.orpiment.model.internal.shared;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.orpiment.model.Progress;

/** Runs numbered jobs on all cores and hands their results back in order. */
public final class Parallel {
  private static final int LARGEST_CHUNK = 16;
  private static final int CHUNKS_AHEAD_PER_CORE = 4;

  private Parallel() {}

  /** The results of jobs 0 to {@code count - 1}. */
  public static <T> List<T> map(String task, int count, IntFunction<T> job, Progress progress) {
    List<T> results = new ArrayList<>(count);
    stream(task, count, job, results::add, progress);
    return results;
  }

  /**
   * Passes each job's result to the sink, in order and on the calling thread. Only a few results
   * wait at any time, so memory does not grow with the count. A job's exception ends the run and is
   * thrown here, as is a {@link CancellationException}.
   */
  public static <T> void stream(
      String task, int count, IntFunction<T> job, Consumer<T> sink, Progress progress) {
    int cores = Runtime.getRuntime().availableProcessors();
    if (count < 2 || cores < 2 || Thread.currentThread() instanceof Worker) {
      for (int i = 0; i < count; i++) {
        progress.checkCancelled();
        sink.accept(job.apply(i));
        progress.report(task, i + 1, count);
      }
      return;
    }
    int ahead = cores * CHUNKS_AHEAD_PER_CORE;
    int chunk = Math.max(1, Math.min(LARGEST_CHUNK, count / (4 * ahead)));
    ExecutorService pool = Executors.newFixedThreadPool(cores, Worker::new);
    try {
      Deque<Future<List<T>>> waiting = new ArrayDeque<>();
      int started = 0;
      int done = 0;
      while (done < count) {
        while (started < count && waiting.size() < ahead) {
          int from = started;
          int to = from + Math.min(chunk, count - from);
          waiting.add(pool.submit(() -> run(job, from, to, progress)));
          started = to;
        }
        for (T result : await(waiting.remove())) {
          sink.accept(result);
          progress.report(task, ++done, count);
        }
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static <T> List<T> run(IntFunction<T> job, int from, int to, Progress progress) {
    List<T> results = new ArrayList<>(to - from);
    for (int i = from; i < to; i++) {
      progress.checkCancelled();
      results.add(job.apply(i));
    }
    return results;
  }

  private static <T> List<T> await(Future<List<T>> future) {
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e);
    }
  }

  /** Marks the pool's threads, so that nested work does not start a pool of its own. */
  private static final class Worker extends Thread {
    Worker(Runnable work) {
      super(work, "orpiment-worker");
      setDaemon(true);
    }
  }
}
