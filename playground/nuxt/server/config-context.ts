import visitors from "../../assets/visitors.json";

export default defineConfigContext((event) => visitors[Number(getCookie(event, "visitor") ?? 0)]?.context);
