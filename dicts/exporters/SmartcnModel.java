import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.cn.smart.CharType;
import org.apache.lucene.analysis.cn.smart.SmartChineseAnalyzer;
import org.apache.lucene.analysis.cn.smart.Utility;

/**
 * A row for each stop word ("stop", the word), and one for each word that the segmenter can meet: "word", its
 * spelling, the cost of a step from it, and then the number and the cost of each word that is known to follow it.
 */
public final class SmartcnModel {
  private static final String PACKAGE = "org.apache.lucene.analysis.cn.smart.hhmm.";
  private static final long FNV_BASIS = 0xcbf29ce484222325L;
  private static final long FNV_PRIME = 0x100000001b3L;

  /** Stands for the astral characters, of which the dictionaries know none. */
  private static final String UNKNOWN = "\ud840\udc00";

  public static void main(String[] args) throws Exception {
    // HotSpot has a logarithm for each processor, and their last bits decide between paths of equal probability.
    if (!System.getProperty("os.arch").matches("amd64|x86_64")) throw new Error("run this on x86-64");

    var stopWords = new TreeSet<String>();
    for (Object word : SmartChineseAnalyzer.getDefaultStopSet()) stopWords.add(new String((char[]) word));
    for (String word : stopWords) System.out.println("stop\t" + word);

    var unigrams = new Dictionary("WordDictionary");
    var bigrams = new Dictionary("BigramDictionary");
    List<String> words = vocabulary(unigrams);
    List<TreeSet<Integer>> followers = findPairs(words, (long[]) bigrams.field("bigramHashTable"));
    for (int left = 0; left < words.size(); left++) {
      String word = words.get(left);
      boolean isDelimiter = Utility.getCharType(word.charAt(0)) == CharType.DELIMITER;
      int frequency = isDelimiter ? Utility.MAX_FREQUENCE : unigrams.frequency(word);
      var row = new StringBuilder("word\t" + word + "\t" + cost(frequency, 0));
      for (int right : followers.get(left)) {
        int together = bigrams.frequency(word + "@" + words.get(right));
        if (together != 0) row.append("\t" + right + "\t" + cost(frequency, together));
      }
      System.out.println(row);
    }
  }

  /** The negative logarithm of a smoothed probability. The order of operations is the reference's, to the last bit. */
  private static double cost(int frequency, int together) {
    double total = Utility.MAX_FREQUENCE;
    double floor = 1 / total;
    double seen = 1.0 + frequency;
    return -Math.log(0.1 * seen / total + 0.9 * ((1 - floor) * together / seen + floor));
  }

  private static List<String> vocabulary(Dictionary unigrams) throws Exception {
    var words = new TreeSet<>(List.of(UNKNOWN, "始##始", "末##末", "未##串", "未##数"));
    for (char unit = 0; unit < Character.MAX_VALUE; unit++) {
      int type = Utility.getCharType(unit);
      if (type == CharType.HANZI || type == CharType.DELIMITER) words.add(String.valueOf(unit));
    }
    char[] initials = (char[]) unigrams.field("charIndexTable");
    short[] rows = (short[]) unigrams.field("wordIndexTable");
    char[][][] endings = (char[][][]) unigrams.field("wordItem_charArrayTable");
    for (int slot = 0; slot < initials.length; slot++) {
      if (initials[slot] == 0) continue;
      String previous = "";
      for (char[] ending : endings[rows[slot]]) {
        String word = initials[slot] + (ending == null ? "" : new String(ending));
        // Were a row out of order, Lucene's binary search would miss words that a trie finds.
        if (word.compareTo(previous) <= 0) throw new Error(word + " is out of order");
        previous = word;
        if (word.chars().allMatch(unit -> Utility.getCharType((char) unit) == CharType.HANZI)) words.add(word);
      }
    }
    return List.copyOf(words);
  }

  /**
   * Lucene keeps only the FNV-1a hash of each "left@right", so every pair of words is tried. That is quick because
   * only a state's low byte meets the text: the rest is merely multiplied by a power of the prime.
   */
  private static List<TreeSet<Integer>> findPairs(List<String> words, long[] hashes) {
    var known = new HashSieve(hashes);
    long[] states = words.stream().mapToLong(word -> hash(FNV_BASIS, word + "@")).toArray();
    var followers = words.stream().map(word -> new TreeSet<Integer>()).toList();
    var rightsByLength = new TreeMap<Integer, List<Integer>>();
    for (int i = 0; i < words.size(); i++) {
      rightsByLength.computeIfAbsent(words.get(i).length(), length -> new ArrayList<>()).add(i);
    }

    IntStream.range(0, 256).forEach(lowByte -> rightsByLength.forEach((length, rights) -> {
      int[] lefts = IntStream.range(0, states.length).filter(left -> (states[left] & 0xff) == lowByte).toArray();
      long power = hash(1, "\0".repeat(length));
      long[] heads = Arrays.stream(lefts).mapToLong(left -> (states[left] - lowByte) * power).toArray();
      for (int right : rights) {
        long tail = hash(lowByte, words.get(right));
        for (int i = known.next(heads, 0, tail); i >= 0; i = known.next(heads, i + 1, tail)) {
          followers.get(lefts[i]).add(right);
        }
      }
    }));
    return followers;
  }

  private static long hash(long state, String text) {
    for (char unit : text.toCharArray()) state = (((state ^ (unit & 0xff)) * FNV_PRIME) ^ (unit >> 8)) * FNV_PRIME;
    return state;
  }

  /** A set of hashes behind a Bloom filter, laid out so that hashes with the same low byte stay in the cache. */
  private static final class HashSieve {
    private final long[] sorted;
    private final long[][] bits = new long[256][1 << 11];

    HashSieve(long[] hashes) {
      sorted = Arrays.stream(hashes).filter(hash -> hash != 0).sorted().toArray();
      for (long hash : sorted) bits[(int) hash & 0xff][(int) (hash >>> 53)] |= mask(hash);
    }

    private static long mask(long hash) {
      return 1L << (hash >>> 47) | 1L << (hash >>> 41) | 1L << (hash >>> 20);
    }

    /** The first index from `from` on whose head and the tail add up to a member, or -1. */
    int next(long[] heads, int from, long tail) {
      long[] filter = bits[(int) tail & 0xff];
      for (int i = from; i < heads.length; i++) {
        long hash = heads[i] + tail;
        if ((mask(hash) & ~filter[(int) (hash >>> 53)]) == 0 && Arrays.binarySearch(sorted, hash) >= 0) return i;
      }
      return -1;
    }
  }

  /** One of Lucene's two dictionaries, whose classes are not public. */
  private static final class Dictionary {
    private final Object instance;
    private final Method getFrequency;

    Dictionary(String name) throws Exception {
      Class<?> type = Class.forName(PACKAGE + name);
      instance = open(type.getMethod("getInstance")).invoke(null);
      getFrequency = open(type.getMethod("getFrequency", char[].class));
    }

    Object field(String name) throws Exception {
      return open(instance.getClass().getDeclaredField(name)).get(instance);
    }

    int frequency(String key) throws Exception {
      return (int) getFrequency.invoke(instance, key.toCharArray());
    }

    private static <Member extends AccessibleObject> Member open(Member member) {
      member.setAccessible(true);
      return member;
    }
  }
}
