
export const page = (user: unknown, cart: unknown, news: unknown, tips: unknown) =>
  ((fields, fallbacks) => {
    let user = fields.user;
    let cart = fields.cart;
    let news = fields.news;
    let tips = fields.tips;
    let pending = false;
    let field, waiting;
    const errors = {};
    if (user?.currentData === void 0 || user.error != null) {
      if (user?.error != null && user.isFetching !== true) {
        errors.user = user.error;
        field = "user";
      } else {
        errors.user = "pending";
        waiting = "user";
        if (!(user?.isFetching === false)) pending = true;
      }
      user = void 0;
    } else {
      user = user.currentData;
    }
    if (cart?.dataState !== "complete" || cart.error != null) {
      if (cart?.error != null) {
        errors.cart = cart.error;
        field = field ?? "cart";
      } else {
        errors.cart = "pending";
        waiting = waiting ?? "cart";
        if (!(cart?.loading === false || cart?.networkStatus === 7)) pending = true;
      }
      cart = void 0;
    } else {
      cart = cart.data;
    }
    if (news?.fetching !== false || news.data == null || news.error != null || news.hasNext === true) {
      if (news?.fetching === false && news.error != null) {
        errors.news = news.error;
        field = field ?? "news";
      } else {
        errors.news = "pending";
        waiting = waiting ?? "news";
        if (!(news?.fetching === false && news.hasNext !== true)) pending = true;
      }
      news = void 0;
    } else {
      news = news.data;
    }
    if (tips?.status?.value !== "success" || tips.data?.value === void 0) {
      if (tips?.status?.value === "error") {
        errors.tips = tips.error?.value;
      } else {
        errors.tips = "pending";
        if (!(tips?.fetchStatus?.value === "idle" || (tips?.status?.value ?? "pending") !== "pending")) pending = true;
      }
      tips = fallbacks.tips;
    } else {
      tips = tips.data.value;
    }
    const value = { user, cart, news, tips };
    if (field == null && waiting != null) {
      field = waiting;
      pending = true;
    }
    if (field == null) return { ok: true, value, errors, pending };
    return { ok: false, value, errors, pending, field, error: errors[field] };
  })(
    { user, cart, news, tips },
    { tips: [] },
  );

export const load = (posts: Promise<string[]>) => (async (fields) => {
  let [field1] = await Promise.allSettled([fields[0]]);
  let field;
  const errors = [];
  if (field1?.status !== "fulfilled") {
    errors[0] = field1?.reason;
    field = 0;
    field1 = void 0;
  } else {
    field1 = field1.value;
  }
  const value = [field1];
  if (field == null) return { ok: true, value, errors };
  return { ok: false, value, errors, field, error: errors[field] };
})([posts]);
