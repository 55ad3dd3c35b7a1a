package pagelab.sandbox.child;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * The two threads of a child. This one does the jobs, which may never end. The main thread keeps
 * listening, so it can say where a job is stuck, and it halts the JVM when the parent goes away.
 */
abstract class Worker extends Thread {
  private static final long STACK_BYTES = 8L << 20;

  private final OutputStream parent =
      new BufferedOutputStream(new FileOutputStream(FileDescriptor.out));
  private final BlockingQueue<ByteBuffer> jobs = new LinkedBlockingQueue<>();

  private final Runtime runtime = Runtime.getRuntime();

  Worker() {
    super(null, null, "worker", STACK_BYTES);
  }

  /** Does one job, and sends its results. */
  abstract void work(ByteBuffer job) throws IOException;

  /** Whether the job has stopped to wait. With no other thread to wake it, it waits for good. */
  boolean isBlocked() {
    return false;
  }

  /** Adds to the answer that says where the job has got to. */
  void describe(Wire where) {}

  final void send(Wire result) throws IOException {
    result.send(parent);
  }

  /** Listens until the parent closes the pipe. */
  final void serve() {
    int status = 0;
    try {
      DataInputStream in =
          new DataInputStream(new BufferedInputStream(new FileInputStream(FileDescriptor.in)));
      // Halting must not need to load a class, since there may be no room for one.
      Class.forName("java.lang.Shutdown");
      for (Class<?> caught :
          List.of(
              VirtualMachineError.class,
              LinkageError.class,
              IOException.class,
              ClassNotFoundException.class,
              InterruptedException.class)) {
        Class.forName(caught.getName());
      }
      start();
      send(new Wire(Wire.RESULT));
      while (true) {
        ByteBuffer message = Wire.receive(in);
        if (message.get() == Wire.JOB) {
          jobs.add(message);
        } else {
          Wire where = new Wire(Wire.WHERE).put(isBlocked());
          describe(where);
          send(where);
        }
      }
    } catch (VirtualMachineError | LinkageError e) {
      // A class that first loads when the heap is full fails to link.
      status = Wire.EXIT_NO_MEMORY;
    } catch (IOException | ClassNotFoundException e) {
      status = 1;
    } finally {
      runtime.halt(status);
    }
  }

  @Override
  public final void run() {
    int status = 0;
    try {
      while (true) {
        work(jobs.take());
      }
    } catch (VirtualMachineError | LinkageError e) {
      status = Wire.EXIT_NO_MEMORY;
    } catch (IOException | InterruptedException e) {
      status = 1;
    } finally {
      runtime.halt(status);
    }
  }
}
