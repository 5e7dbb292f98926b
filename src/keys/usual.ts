// The keys to go by where neither the code nor the user names one.

export const defaultKey = 'json';

/** Offered first, in this order. */
export const everydayKeys = [
  defaultKey,
  'yaml',
  'db',
  'xml',
  'toml',
  'env',
  'mapstructure',
  'form',
  'bson',
  'gorm',
  'validate',
];

/** The formats that the common key stands for, unless a setting lists others. */
export const commonTagKeys = [defaultKey, 'yaml', 'toml'];
