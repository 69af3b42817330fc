module.exports = {
  presets: ['@babel/preset-typescript'],
  plugins: ['macros', '@babel/plugin-transform-modules-commonjs'],
};
