import { createApp } from "vue";
import "../../assets/shop.css";
import App from "./App.vue";

createApp(App).mount("#app");
