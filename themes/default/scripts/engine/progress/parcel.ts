// Where two pages do not share storage, progress crosses between them in the address, as a parcel.
import { deflateSync, Inflate, strFromU8, strToU8 } from "fflate";
import * as v from "valibot";
import { parseJson } from "../json";
import { LARGEST_FILE, LONGEST_NAME } from "./file";

const schema = v.object({
  format: v.literal(1),
  current: v.pipe(v.string(), v.maxLength(LONGEST_NAME)),
  authority: v.string(),
  /** When each profile was erased, by a digest of its name. */
  erased: v.record(v.string(), v.number()),
  /** Each as writeProfile gives it. */
  profiles: v.array(v.string()),
});

type Parcel = v.InferOutput<typeof schema>;

const CHUNK = 4096;

/** Letters, digits, "-" and "_" only, which an address carries as they are. */
export function pack(parcel: Parcel): string {
  const packed = strFromU8(deflateSync(strToU8(JSON.stringify(parcel))), true);
  return btoa(packed).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export function unpack(code: string): Parcel | undefined {
  try {
    const packed = strToU8(atob(code.replaceAll("-", "+").replaceAll("_", "/")), true);
    const decoder = new TextDecoder();
    let text = "";
    const inflater = new Inflate((bytes) => {
      text += decoder.decode(bytes, { stream: true });
    });
    for (let start = 0; start < packed.length && text.length <= LARGEST_FILE; start += CHUNK) {
      inflater.push(packed.subarray(start, start + CHUNK), start + CHUNK >= packed.length);
    }
    const value = parseJson(text);
    return v.is(schema, value) ? value : undefined;
  } catch {
    return undefined;
  }
}
