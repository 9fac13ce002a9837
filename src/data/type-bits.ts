/** struct's value, whose low 32 bits are all set but the highest. */
export const T_any: number = -0x80000001
export const T_noval: number = 0x40000000
export const T_boolean: number = 0x20000000
export const T_decimal: number = 0x10000000
export const T_integer: number = 0x8000000
export const T_number: number = 0x4000000
export const T_string: number = 0x2000000
export const T_function: number = 0x1000000
export const T_symbol: number = 0x800000
export const T_null: number = 0x400000
export const T_list: number = 0x4000
export const T_map: number = 0x2000
export const T_instance: number = 0x1000
export const T_scalar: number = 0x80
export const T_node: number = 0x40
