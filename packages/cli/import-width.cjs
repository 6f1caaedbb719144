// string-width is an ES module, and a bundle that runs from cached bytecode cannot use import().
module.exports = () => import('string-width');
