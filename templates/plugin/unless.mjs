/** @type {import("aat").Macro} */
export default {
  name: "unless",
  body: "closed",
  expand({ args, body, span }, context) {
    const condition = { kind: "unary", operator: "not", operand: context.expression(args), span };
    return [{ kind: "if", branches: [{ condition, body: context.expand(body), span }], span }];
  },
};
