import { createApp } from "vue";
import store from "~config/store";
import "../../assets/shop.css";
import visitors from "../../assets/visitors.json";
import App from "./App.vue";

store.setContext(visitors[0]!.context);
createApp(App).mount("#app");
