/**
 * The name of the most specific of some `T_*` bits.
 *
 * @example typename(typify(0.5)) // => 'decimal'
 */
export const typename = (bits: number): string =>
  // One name for each bit, from the highest down.
  'any,nil,boolean,decimal,integer,number,string,function,symbol,null,,,,,,,,list,map,instance,,,,,scalar,node'.split(
    ',',
  )[Math.clz32(bits)] ?? 'any'
