// The keys to go by where neither the code nor the user names one.

export const defaultKey = 'json';
