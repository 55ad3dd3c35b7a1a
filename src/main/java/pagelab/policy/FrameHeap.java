package pagelab.policy;

import java.util.Arrays;

/** A binary heap of frames, lowest (rank, tie key) first, in which any frame's keys can change. */
final class FrameHeap {
  private final int[] frameAt;

  /**
   * The rank and tie key of the frame at place i are at 2i and 2i + 1, to keep sifting in cache.
   */
  private final long[] keys;

  private final int[] placeOf;
  private int size;

  FrameHeap(int frames) {
    frameAt = new int[frames];
    keys = new long[2 * frames];
    placeOf = new int[frames];
    Arrays.fill(placeOf, Frames.NONE);
  }

  /** Adds a frame, or changes its keys. */
  void put(int frame, long rank, long tie) {
    settle(placeOf[frame] == Frames.NONE ? size++ : placeOf[frame], frame, rank, tie);
  }

  void remove(int frame) {
    int place = placeOf[frame];
    placeOf[frame] = Frames.NONE;
    size--;
    if (place < size) {
      settle(place, frameAt[size], keys[2 * size], keys[2 * size + 1]);
    }
  }

  /** The lowest frame that is not pinned, found by looking only below pinned ones. */
  int lowest(Frames frames) {
    return frameAt[lowestFrom(0, frames)];
  }

  private int lowestFrom(int place, Frames frames) {
    if (place >= size) {
      return Frames.NONE;
    }
    if (!frames.pinned(frameAt[place])) {
      return place;
    }
    int left = lowestFrom(2 * place + 1, frames);
    int right = lowestFrom(2 * place + 2, frames);
    return left == Frames.NONE
            || (right != Frames.NONE
                && precedes(right, keys[2 * left], keys[2 * left + 1], frameAt[left]))
        ? right
        : left;
  }

  private void settle(int start, int frame, long rank, long tie) {
    int place = start;
    while (place > 0 && !precedes((place - 1) / 2, rank, tie, frame)) {
      place = pull((place - 1) / 2, place);
    }
    for (int child = 2 * place + 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size
          && precedes(child + 1, keys[2 * child], keys[2 * child + 1], frameAt[child])) {
        child++;
      }
      if (!precedes(child, rank, tie, frame)) {
        break;
      }
      place = pull(child, place);
    }
    set(place, frame, rank, tie);
  }

  private boolean precedes(int place, long rank, long tie, int frame) {
    if (keys[2 * place] != rank) {
      return keys[2 * place] < rank;
    }
    return keys[2 * place + 1] != tie ? keys[2 * place + 1] < tie : frameAt[place] < frame;
  }

  /** Moves an entry into the hole, and returns the hole that it leaves. */
  private int pull(int from, int hole) {
    set(hole, frameAt[from], keys[2 * from], keys[2 * from + 1]);
    return from;
  }

  private void set(int place, int frame, long rank, long tie) {
    frameAt[place] = frame;
    keys[2 * place] = rank;
    keys[2 * place + 1] = tie;
    placeOf[frame] = place;
  }
}
